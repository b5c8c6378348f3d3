using SpecTest.Storage;
using StackExchange.Redis;

namespace SpecTest.Redis;

/// <summary>
/// A test's failures are a sorted set, scored by when they last failed, and its corpus is a hash from names to entries.
/// The engine finds this class by its name, and deals with whatever it throws.
/// </summary>
internal sealed class RedisDatabase : ExampleDatabase
{
    /// <summary>In every key, so that a later layout can stand beside this one.</summary>
    private const int Format = 1;

    private const int TimeoutMilliseconds = 3000;
    private const int FieldsPerCommand = 200;

    /// <summary>Tests get renamed and deleted, and nothing else would ever drop their keys.</summary>
    private static readonly TimeSpan s_unusedLifetime = TimeSpan.FromDays(90);

    private readonly IDatabase _redis;
    private readonly string _prefix;

    public RedisDatabase(DatabaseUrl url)
    {
        _prefix = url.Prefix;
        _redis = ConnectionMultiplexer.Connect(new ConfigurationOptions
        {
            EndPoints = { { url.Host, url.Port } },
            User = url.User,
            Password = url.Password,
            Ssl = url.IsEncrypted,
            SslHost = url.IsEncrypted ? url.Host : null,
            ClientName = "spec-test",
            ConnectRetry = 1,
            ConnectTimeout = TimeoutMilliseconds,
            SyncTimeout = TimeoutMilliseconds,
            BacklogPolicy = BacklogPolicy.FailFast,

            // No second connection for subscriptions, which nothing here uses.
            CommandMap = CommandMap.Create(["SUBSCRIBE"], available: false),
        }).GetDatabase(url.Number);
    }

    internal override IReadOnlyList<byte[]> Fetch(string key) =>
        [.. _redis.SortedSetRangeByRank(KeyOf("failures", key), 0, EntriesPerTest - 1, Order.Descending).Select(entry => (byte[])entry!)];

    internal override void Save(string key, byte[] entry)
    {
        var failures = KeyOf("failures", key);
        _redis.SortedSetAdd(failures, entry, DateTimeOffset.UtcNow.ToUnixTimeMilliseconds());
        _redis.SortedSetRemoveRangeByRank(failures, 0, -EntriesPerTest - 1);
        _redis.KeyExpire(failures, s_unusedLifetime);
    }

    internal override void Delete(string key, byte[] entry) => _redis.SortedSetRemove(KeyOf("failures", key), entry);

    internal override IReadOnlyList<byte[]> Exchange(string key, CorpusChange change)
    {
        var corpus = KeyOf("corpus", key);
        var names = _redis.HashKeys(corpus).Select(name => (string)name!).ToHashSet();
        foreach (var added in change.Added.Select(entry => new HashEntry(CorpusChange.NameOf(entry), entry)).Where(entry => !names.Contains(entry.Name!))
            .Chunk(FieldsPerCommand))
        {
            _redis.HashSet(corpus, added);
        }

        foreach (var dropped in change.Dropped.Select(entry => (RedisValue)CorpusChange.NameOf(entry)).Chunk(FieldsPerCommand))
        {
            _redis.HashDelete(corpus, dropped);
        }

        _redis.KeyExpire(corpus, s_unusedLifetime);
        return [.. names.Where(name => !change.Known.Contains(name)).Select(name => (RedisValue)name).Chunk(FieldsPerCommand)
            .SelectMany(wanted => _redis.HashGet(corpus, wanted)).Where(entry => !entry.IsNull).Select(entry => (byte[])entry!)];
    }

    private RedisKey KeyOf(string shelf, string key) => $"{_prefix}:{Format}:{shelf}:{key}";
}
