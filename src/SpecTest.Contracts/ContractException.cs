namespace SpecTest.Contracts;

/// <summary>A condition of a contract did not hold.</summary>
/// <remarks>
/// The message shows the arguments and the result. To keep them out of it, set <c>HideValues</c> on a condition or, for a whole
/// process, the <see cref="AppContext"/> switch <c>SpecTest.Contracts.HideValues</c>, which the MSBuild property
/// <c>SpecTestContractsHideValues</c> sets for an application. <see cref="Arguments"/> and <see cref="Result"/> still hold them.
/// </remarks>
public sealed class ContractException : Exception
{
    // The test library does not reference this package; it reads the members by name.
    internal ContractException(
        string message, ContractKind kind, string condition, string method, IReadOnlyList<string> ids, IReadOnlyDictionary<string, object?> arguments,
            Exception? innerException)
        : base(message, innerException)
    {
        Kind = kind;
        Condition = condition;
        Method = method;
        Ids = ids;
        Arguments = arguments;
    }

    /// <summary>The kind of the condition.</summary>
    public ContractKind Kind { get; }

    /// <summary>The condition as it was written.</summary>
    public string Condition { get; }

    /// <summary>The member that was called, such as <c>Money.Split</c>.</summary>
    public string Method { get; }

    /// <summary>The requirements that the contract is linked to.</summary>
    public IReadOnlyList<string> Ids { get; }

    /// <summary>The arguments of the call, by name, in the order of the parameters.</summary>
    public IReadOnlyDictionary<string, object?> Arguments { get; }

    /// <summary>What the member returned, when a postcondition failed.</summary>
    public object? Result { get; internal set; }

    /// <inheritdoc/>
    public override string? StackTrace => base.StackTrace ?? ReportedFrom;

    /// <summary>The stack of a violation that goes to the handler, and so is never thrown.</summary>
    internal string? ReportedFrom { get; set; }

    /// <summary>Whether the condition is a precondition with <c>Assume = true</c>.</summary>
    internal bool IsAssumption { get; set; }
}
