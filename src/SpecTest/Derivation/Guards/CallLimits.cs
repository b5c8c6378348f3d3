namespace SpecTest.Derivation;

/// <summary>What one call may cost.</summary>
/// <param name="Time">A trial call that takes so long is too slow.</param>
/// <param name="Bytes">A call that allocates so much is too large.</param>
/// <param name="Patience">After how long a call is given up on.</param>
internal sealed record CallLimits(TimeSpan Time, long Bytes, TimeSpan Patience)
{
    public const long Megabyte = 1 << 20;

    public static CallLimits Usual { get; } = Of(seconds: 0.5, megabytes: 256, patience: 3);

    /// <summary>For a run that suppresses the health check.</summary>
    public static CallLimits Lenient { get; } = Of(seconds: 2, megabytes: 1024, patience: 20);

    /// <summary>For an input that was built before. It must come out the same, however busy the machine is.</summary>
    public static CallLimits Repeating { get; } = Of(seconds: 30, megabytes: 2048, patience: 60);

    /// <summary>For a call that is left out and not reported, which may happen in every example.</summary>
    public static CallLimits Brief { get; } = Of(seconds: 0.02, megabytes: 16, patience: 1);

    private static CallLimits Of(double seconds, int megabytes, int patience) =>
        new(TimeSpan.FromSeconds(seconds), megabytes * Megabyte, TimeSpan.FromSeconds(patience));
}
