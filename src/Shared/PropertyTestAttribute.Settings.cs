using SpecTest.Adapting;

namespace SpecTest;

// Each adapter's attribute derives from its framework's, so this part is compiled into all of them.
public sealed partial class PropertyTestAttribute
{
    private PropertySettings _named = new();

    /// <summary>The IDs of the requirements that this property is evidence for.</summary>
    public IReadOnlyList<string> Ids { get; }

    /// <inheritdoc cref="PropertySettings.MaxExamples"/>
    public int MaxExamples
    {
        get => _named.MaxExamples.GetValueOrDefault();
        set => _named = _named with { MaxExamples = value };
    }

    /// <summary>The milliseconds that one example may take, or -1 for no limit.</summary>
    public int DeadlineMs
    {
        get => (int)(_named.Deadline?.TotalMilliseconds ?? -1);
        set => _named = _named with { Deadline = TimeSpan.FromMilliseconds(value) };
    }

    /// <inheritdoc cref="PropertySettings.Seed"/>
    public ulong Seed
    {
        get => _named.Seed.GetValueOrDefault();
        set => _named = _named with { Seed = value };
    }

    /// <inheritdoc cref="PropertySettings.Derandomize"/>
    public bool Derandomize
    {
        get => _named.Derandomize.GetValueOrDefault();
        set => _named = _named with { Derandomize = value };
    }

    /// <inheritdoc cref="PropertySettings.Verbosity"/>
    public Verbosity Verbosity
    {
        get => _named.Verbosity ?? Verbosity.Normal;
        set => _named = _named with { Verbosity = value };
    }

    /// <inheritdoc cref="PropertySettings.SuppressHealthCheck"/>
    public HealthCheck SuppressHealthCheck
    {
        get => _named.SuppressHealthCheck.GetValueOrDefault();
        set => _named = _named with { SuppressHealthCheck = value };
    }

    /// <inheritdoc cref="PropertySettings.Replay"/>
    public string? Replay
    {
        get => _named.Replay;
        set => _named = _named with { Replay = value };
    }

    /// <inheritdoc cref="PropertySettings.Threads"/>
    public int Threads
    {
        get => _named.Threads ?? 1;
        set => _named = _named with { Threads = value };
    }

    /// <inheritdoc cref="PropertySettings.AcceptedLimits"/>
    public string[] AcceptedLimits
    {
        get => [.. _named.AcceptedLimits ?? []];
        set => _named = _named with { AcceptedLimits = value };
    }

    /// <summary>The name of a static <see cref="PropertySettings"/> member of the test class. The other named arguments override it.</summary>
    public string? Settings { get; set; }

    internal PropertyDeclaration Declaration => new(Ids, _named, Settings);
}
