namespace SpecTest.Storage;

/// <summary>One test's part of a database. Whatever goes wrong with the database costs one warning, never a verdict.</summary>
/// <param name="database">The database.</param>
/// <param name="key">The test's key.</param>
/// <param name="captured">What the test's body captured, which tells the rows of a theory apart.</param>
/// <param name="warn">Takes the warning.</param>
internal sealed class ExampleStore(ExampleDatabase database, string key, object? captured, Action<string> warn)
{
    private bool _hasWarned;

    public bool Remembers => database != ExampleDatabase.None;

    private (object, string) Place => (database is DirectoryDatabase or SharedDatabase ? database.ToString()! : database, key);

    public IReadOnlyList<byte[]> Fetch()
    {
        try
        {
            var entries = database.Fetch(key);
            return DroppedExamples.Exist ? DroppedExamples.AddTo(entries, Place, captured) : entries;
        }
        catch (Exception error)
        {
            Warn("read", error);
            return [];
        }
    }

    /// <summary>Saves the new entry before it drops the old, so that a crash in between loses nothing.</summary>
    public void Replace(byte[]? old, byte[]? entry)
    {
        try
        {
            if (entry is not null)
            {
                database.Save(key, entry);
            }

            if (old is not null && (entry is null || !old.AsSpan().SequenceEqual(entry)))
            {
                database.Delete(key, old);
            }
        }
        catch (Exception error)
        {
            Warn("written", error);
        }
    }

    /// <summary>Drops an entry that no longer fails here.</summary>
    public void Retire(byte[] entry)
    {
        DroppedExamples.Add(entry, Place, captured);
        Replace(entry, null);
    }

    /// <inheritdoc cref="ExampleDatabase.Exchange"/>
    public IReadOnlyList<byte[]> Exchange(string corpus, CorpusChange change)
    {
        try
        {
            return database.Exchange(corpus, change);
        }
        catch (Exception error)
        {
            Warn("written", error);
            return [];
        }
    }

    public void Flush() => database.Flush();

    private void Warn(string verb, Exception error)
    {
        if (!_hasWarned)
        {
            _hasWarned = true;
            warn($"The example database at {database} could not be {verb}, so failures may not be remembered: {error.Message}");
        }
    }
}
