namespace SpecTest.Storage;

/// <summary>One test's part of a database. Whatever goes wrong with the database costs one warning, never a verdict.</summary>
internal sealed class ExampleStore(ExampleDatabase database, string key, Action<string> warn)
{
    private bool _hasWarned;

    public bool Remembers => database != ExampleDatabase.None;

    public IReadOnlyList<byte[]> Fetch()
    {
        try
        {
            return database.Fetch(key);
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

    private void Warn(string verb, Exception error)
    {
        if (!_hasWarned)
        {
            _hasWarned = true;
            warn($"The example database at {database} could not be {verb}, so failures may not be remembered: {error.Message}");
        }
    }
}
