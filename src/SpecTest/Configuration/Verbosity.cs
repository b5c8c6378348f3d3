namespace SpecTest;

/// <summary>How much a property prints while it runs. Each level includes the ones before it.</summary>
public enum Verbosity
{
    /// <summary>Nothing; a failure is still reported by its exception.</summary>
    Quiet,

    /// <summary>The number of examples run, and warnings.</summary>
    Normal,

    /// <summary>Every example tried and every successful shrink.</summary>
    Verbose,

    /// <summary>The seed, the phases, each discard and each attempt to shrink.</summary>
    Debug,
}
