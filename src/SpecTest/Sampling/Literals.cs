namespace SpecTest.Sampling;

/// <summary>
/// Constants that the code under test mentions. They only steer proposals: a recorded choice holds the value
/// itself, so stored examples do not depend on them.
/// </summary>
internal sealed class Literals(long[] integers, double[] floats, string[] texts, int[] days, ZoneHints? zones = null)
{
    public static Literals None { get; } = new([], [], [], []);

    public long[] Integers { get; } = integers;

    public double[] Floats { get; } = floats;

    public string[] Texts { get; } = texts;

    /// <summary>Dates, as <see cref="DateOnly.DayNumber"/>.</summary>
    public int[] Days { get; } = days;

    /// <summary>The zones that the test is likely to meet. They are looked up only if it draws a time.</summary>
    public TimeZoneInfo[] Zones => field ??= zones?.Find() ?? [];
}
