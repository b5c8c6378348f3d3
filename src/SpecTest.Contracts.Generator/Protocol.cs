namespace SpecTest.Contracts;

/// <summary>The names by which the generator tells the weaver what to do. Both compile this file, and ship together.</summary>
internal static class Protocol
{
    /// <summary>The start of every generated name.</summary>
    public const string Prefix = "__Contract";

    // Methods. Each name goes on with the same suffix for one member.
    public const string StandIn = Prefix + "Target";
    public const string Enter = Prefix + "Enter";
    public const string Exit = Prefix + "Exit";
    public const string End = Prefix + "End";
    public const string TargetAttribute = "SpecTest.Contracts.Runtime.ContractTargetAttribute";

    /// <summary>The start of the name of the class that gives the manifest its lines. The tool knows it too.</summary>
    public const string Lines = Prefix + "Lines";

    // Parameters of Enter and Exit. An argument's name goes on with its position. Exit also gets each out parameter of Enter, by name.
    public const string Argument = "__argument";
    public const string Result = "__result";
    public const string Address = "__address";

    // Keys of the assembly's metadata.
    public const string GeneratedKey = "SpecTest.Contracts.Generated";
    public const string WovenKey = "SpecTest.Contracts.Woven";
    public const string UncheckedKey = "SpecTest.Contracts.Unchecked";
}
