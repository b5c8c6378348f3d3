using SpecTest.Configuration;
using SpecTest.Storage;

namespace SpecTest.Running;

/// <summary>One test's part of the example database that its settings choose.</summary>
internal sealed class FailureMemory
{
    /// <summary>The most choices that are written as soon as they fail. Shrinking replaces an example many times a second.</summary>
    private const int CheapToSave = 1000;

    private readonly bool _hasDeadline;

    public FailureMemory(Subject subject, ResolvedSettings settings, RunLog log)
    {
        var database = Open(settings, log);
        var test = subject.Identity;
        var isShared = !settings.DatabaseIsOwn;
        _hasDeadline = settings.Deadline is not null;
        Variant = new TestVariant(subject, tellsRowsApart: isShared);
        Store = new ExampleStore(database, test.Key, test.Target, Variant.Digest, log.Warn) { TakesRerunsForRows = isShared };
        Hangs = new ExampleStore(database, test.Key + " hangs", test.Target, Variant.Digest, log.Warn) { TakesRerunsForRows = isShared };
    }

    public TestVariant Variant { get; }

    public ExampleStore Store { get; }

    /// <summary>The examples that hang a test with no deadline. They are kept apart, to be run under a watchdog.</summary>
    public ExampleStore Hangs { get; }

    /// <summary>Saves a failure's best example, in place of the one that it had.</summary>
    public void Save(DistinctFailure failure)
    {
        if (Store.Remembers)
        {
            var entry = ExampleCodec.Encode(failure.Tree.Flatten());
            var store = failure.Fault.Hung is not null && !_hasDeadline ? Hangs : Store;
            store.Replace(failure.Entry, entry);
            failure.Entry = entry;
            failure.NextSave = DateTime.UtcNow.AddSeconds(1);
        }
    }

    /// <summary>Saves a small example at once, and a large one at most once a second.</summary>
    public void SaveIfDue(DistinctFailure failure)
    {
        if (failure.Tree.ChoiceCount < CheapToSave || DateTime.UtcNow >= failure.NextSave)
        {
            Save(failure);
        }
    }

    private static ExampleDatabase Open(ResolvedSettings settings, RunLog log)
    {
        if (settings.Database is { } own)
        {
            return own;
        }

        var local = new DirectoryDatabase(settings.DatabasePath);
        return settings.DatabaseUrl is { } url ? new SharedDatabase(local, RemoteDatabase.At(url), log.Warn) : local;
    }
}
