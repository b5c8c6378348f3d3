namespace SpecTest.Storage;

/// <summary>
/// One run's view of a local database and a server. Everything is written locally first, so trouble with the server loses nothing.
/// Shrinking replaces an entry many times a second, so the server hears only of the last, at <see cref="Flush"/>.
/// </summary>
internal sealed class SharedDatabase(ExampleDatabase local, RemoteDatabase remote, Action<string> warn) : ExampleDatabase
{
    private readonly Dictionary<(string Key, string Name), byte[]> _saved = [];
    private readonly Dictionary<(string Key, string Name), byte[]> _deleted = [];
    private readonly HashSet<(string Key, string Name)> _onServer = [];

    public override string ToString() => local.ToString()!;

    internal override IReadOnlyList<byte[]> Fetch(string key)
    {
        var shared = remote.Ask(server => server.Fetch(key), warn) ?? [];
        _onServer.UnionWith(shared.Select(entry => Place(key, entry)));
        return [.. local.Fetch(key).Concat(shared).DistinctBy(CorpusChange.NameOf)];
    }

    internal override void Save(string key, byte[] entry)
    {
        _saved[Place(key, entry)] = entry;
        _deleted.Remove(Place(key, entry));
        local.Save(key, entry);
    }

    internal override void Delete(string key, byte[] entry)
    {
        _saved.Remove(Place(key, entry));
        if (_onServer.Contains(Place(key, entry)))
        {
            _deleted[Place(key, entry)] = entry;
        }

        local.Delete(key, entry);
    }

    internal override IReadOnlyList<byte[]> Exchange(string key, CorpusChange change)
    {
        var near = local.Exchange(key, change);
        var known = change.Known.Concat(near.Select(CorpusChange.NameOf)).ToHashSet();
        var far = remote.Ask(server => server.Exchange(key, new CorpusChange([.. change.Added, .. near], change.Dropped, known)), warn) ?? [];
        known.UnionWith(far.Select(CorpusChange.NameOf));
        return far.Count == 0 ? near : [.. near, .. far, .. local.Exchange(key, new CorpusChange(far, [], known))];
    }

    internal override void Flush()
    {
        if (_saved.Count + _deleted.Count > 0)
        {
            remote.Ask(Send, warn);
            _onServer.UnionWith(_saved.Keys);
            _saved.Clear();
            _deleted.Clear();
        }
    }

    private static (string, string) Place(string key, byte[] entry) => (key, CorpusChange.NameOf(entry));

    private ExampleDatabase Send(ExampleDatabase server)
    {
        foreach (var (place, entry) in _saved)
        {
            server.Save(place.Key, entry);
        }

        foreach (var (place, entry) in _deleted)
        {
            server.Delete(place.Key, entry);
        }

        return server;
    }
}
