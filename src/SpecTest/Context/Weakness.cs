namespace SpecTest.Context;

internal enum WeaknessKind
{
    /// <summary>A subtype, a way to make a type, or another case of the input was never built.</summary>
    CaseNeverBuilt,

    /// <summary>A member had the same value in every example.</summary>
    NeverVaried,

    /// <summary>The valid inputs were nearly all the same, though more exist.</summary>
    SameInputs,

    /// <summary>A rule of a machine never ran.</summary>
    RuleNeverRan,

    /// <summary>A rule of a machine never got the result of an earlier step that it needs.</summary>
    RuleNeverGotResult,
}

/// <summary>Why a property that passed has shown less than it seems to.</summary>
/// <param name="Kind">Which kind of gap it is.</param>
/// <param name="Name">What was left out, in short: <c>Order.Status</c>, <c>BankTransfer</c> or a rule's name.</param>
/// <param name="Reason">What happened, in whole sentences.</param>
/// <param name="Remedy">What to do about it, in whole sentences.</param>
internal sealed record Weakness(WeaknessKind Kind, string Name, string Reason, string Remedy)
{
    public string Text => $"{Reason} {Remedy}";
}
