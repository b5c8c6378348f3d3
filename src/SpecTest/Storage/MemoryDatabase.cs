namespace SpecTest.Storage;

internal sealed class MemoryDatabase(int capacity) : ExampleDatabase
{
    private readonly Dictionary<string, byte[][]> _entries = [];
    private readonly Dictionary<string, byte[][]> _corpora = [];

    internal override IReadOnlyList<byte[]> Fetch(string key)
    {
        lock (_entries)
        {
            return _entries.TryGetValue(key, out var entries) ? entries : [];
        }
    }

    internal override void Save(string key, byte[] entry) => Replace(key, entry, [entry]);

    internal override void Delete(string key, byte[] entry) => Replace(key, entry, []);

    internal override IReadOnlyList<byte[]> Exchange(string key, CorpusChange change)
    {
        lock (_corpora)
        {
            var all = _corpora.GetValueOrDefault(key, []).Concat(change.Added).ExceptBy(change.Dropped.Select(CorpusChange.NameOf), CorpusChange.NameOf);
            return [.. (_corpora[key] = capacity == 0 ? [] : [.. all]).Where(entry => !change.Known.Contains(CorpusChange.NameOf(entry)))];
        }
    }

    private void Replace(string key, byte[] old, byte[][] newest)
    {
        lock (_entries)
        {
            _entries[key] = [.. newest.Concat(Fetch(key).Where(entry => !entry.AsSpan().SequenceEqual(old))).Take(capacity)];
        }
    }
}
