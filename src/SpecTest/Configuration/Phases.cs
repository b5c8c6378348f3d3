namespace SpecTest;

/// <summary>The steps of a run, in the order that they happen.</summary>
[Flags]
public enum Phases
{
    /// <summary>No phase.</summary>
    None = 0,

    /// <summary>Run the examples given by <c>[Example]</c>.</summary>
    Explicit = 1,

    /// <summary>Run the failures stored by earlier runs.</summary>
    Reuse = 2,

    /// <summary>Generate new examples.</summary>
    Generate = 4,

    /// <summary>Climb towards higher <c>Property.Target</c> scores.</summary>
    Target = 8,

    /// <summary>Reduce each failure to its smallest form.</summary>
    Shrink = 16,

    /// <summary>Find the arguments that make no difference to a failure.</summary>
    Explain = 32,

    /// <summary>Every phase.</summary>
    All = Explicit | Reuse | Generate | Target | Shrink | Explain,
}
