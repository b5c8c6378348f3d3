namespace SpecTest.Storage;

internal sealed class MemoryDatabase(int capacity) : ExampleDatabase
{
    private readonly Dictionary<string, byte[][]> _entries = [];

    internal override IReadOnlyList<byte[]> Fetch(string key)
    {
        lock (_entries)
        {
            return _entries.TryGetValue(key, out var entries) ? entries : [];
        }
    }

    internal override void Save(string key, byte[] entry) => Replace(key, entry, [entry]);

    internal override void Delete(string key, byte[] entry) => Replace(key, entry, []);

    private void Replace(string key, byte[] old, byte[][] newest)
    {
        lock (_entries)
        {
            _entries[key] = [.. newest.Concat(Fetch(key).Where(entry => !entry.AsSpan().SequenceEqual(old))).Take(capacity)];
        }
    }
}
