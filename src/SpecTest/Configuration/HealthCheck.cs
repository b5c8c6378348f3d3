namespace SpecTest;

/// <summary>Signs that a property tests less than it seems to. Each fails the property unless it is suppressed.</summary>
[Flags]
public enum HealthCheck
{
    /// <summary>No health check.</summary>
    None = 0,

    /// <summary>Generating inputs takes too long.</summary>
    TooSlow = 1,

    /// <summary>Filters and assumptions discard nearly every input.</summary>
    FilterTooMuch = 2,

    /// <summary>Most inputs grow past the limit of size or depth.</summary>
    DataTooLarge = 4,

    /// <summary>Even the simplest input is huge.</summary>
    LargeBaseExample = 8,

    /// <summary>Every health check.</summary>
    All = TooSlow | FilterTooMuch | DataTooLarge | LargeBaseExample,
}
