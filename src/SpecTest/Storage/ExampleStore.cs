using System.Collections.Concurrent;

namespace SpecTest.Storage;

/// <summary>One test's part of a database. Whatever goes wrong with the database costs one warning, never a verdict.</summary>
/// <param name="database">The database.</param>
/// <param name="key">The test's key.</param>
/// <param name="captured">What the test's body captured, which tells the rows of a theory apart.</param>
/// <param name="warn">Takes the warning.</param>
internal sealed class ExampleStore(ExampleDatabase database, string key, object? captured, Action<string> warn)
{
    private static ConcurrentDictionary<((object, string) Place, string Name), bool>? s_failedInProcess;

    private bool _hasWarned;

    /// <summary>
    /// Whether an entry that failed anywhere in this process stays. The code cannot have been mended since, so a run that passes it
    /// is another row of the same theory. A test that names its own database is taken to know when its entries should go.
    /// </summary>
    public bool KeepsFreshFailures { get; init; }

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
                _ = KeepsFreshFailures && LazyInitializer.EnsureInitialized(ref s_failedInProcess).TryAdd((Place, CorpusChange.NameOf(entry)), true);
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
        if (!KeepsFreshFailures || s_failedInProcess?.ContainsKey((Place, CorpusChange.NameOf(entry))) is not true)
        {
            DroppedExamples.Add(entry, Place, captured);
            Replace(entry, null);
        }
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
