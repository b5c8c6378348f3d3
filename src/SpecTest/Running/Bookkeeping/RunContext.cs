using SpecTest.Choices;
using SpecTest.Configuration;
using SpecTest.Derivation;

namespace SpecTest.Running;

/// <summary>The parts of one run, which its phases share. Nothing here is static, so properties can run side by side.</summary>
internal sealed class RunContext : IDisposable
{
    private readonly IReadOnlyList<string>? _outerRefusals = Refusals.Listed;

    public RunContext(Subject subject, ResolvedSettings settings, RunLog log, IRunListener? listener = null)
    {
        Subject = subject;
        Settings = settings;
        Log = log;
        Listener = listener;
        Seed = SeedOf(subject.Identity, settings);
        Memory = new FailureMemory(subject, settings, log);
        Failures = new FailureList(settings.ReportMultipleFailures, log);
        Runner = new ExampleRunner(subject, settings.Deadline, listener);
        Runner.Context.IsVerbose = log.IsVerbose;
        Runner.SlowCalls.IsLenient = settings.SuppressHealthCheck.HasFlag(HealthCheck.TooSlow);
        Refusals.Listed = settings.Refusals;
        Trials = new TrialRunner(Runner);
        Reruns = new Reruns(this);
        Books = new Bookkeeper(this);
    }

    public Subject Subject { get; }

    public ResolvedSettings Settings { get; }

    public RunLog Log { get; }

    /// <summary>Null when nobody listens.</summary>
    public IRunListener? Listener { get; }

    public ulong Seed { get; }

    public RunStatistics Statistics { get; } = new();

    public FailureList Failures { get; }

    public FailureMemory Memory { get; }

    public ExampleRunner Runner { get; }

    public TrialRunner Trials { get; }

    public Reruns Reruns { get; }

    /// <summary>Takes each example's outcome, and keeps the statistics, the failures and the memory in step.</summary>
    public Bookkeeper Books { get; }

    /// <summary>Whether the settings ask for this phase.</summary>
    public bool Runs(Phases phase) => (Settings.Phases & phase) != 0;

    /// <summary>Says where the examples come from until further notice.</summary>
    public void Enter(RunPhase phase)
    {
        Listener?.PhaseBegins(phase);
        if (Log.IsDebug)
        {
            Log.Write(Verbosity.Debug, "Phase: " + phase.Name());
        }
    }

    public void LogInput()
    {
        if (Log.IsVerbose)
        {
            Log.Write(Verbosity.Verbose, "Trying " + Subject.Print(Subject.Input));
        }
    }

    public void Dispose()
    {
        Memory.Store.Flush();
        Runner.Dispose();
        Refusals.Listed = _outerRefusals;
    }

    private static ulong SeedOf(TestIdentity test, ResolvedSettings settings)
    {
        if (settings.SeedIsOwn)
        {
            return settings.Seed.GetValueOrDefault();
        }

        // A seed that all tests share is mixed with each one's name, or they would all try the same inputs.
        var shared = settings.Seed ?? (settings.Derandomize ? 0 : (ulong)Random.Shared.NextInt64());
        return Prng.Mix(shared, Prng.HashOf(test.Key));
    }
}
