namespace SpecTest.Contracts;

/// <summary>Says what a violation does, for the whole process.</summary>
public static class ContractViolations
{
    private static volatile Action<ContractException>? s_handler;

    /// <summary>
    /// While this is set, a violation is given to it and is not thrown, and the call goes on. Null, the default,
    /// throws.
    /// </summary>
    /// <remarks>
    /// The handler runs on the thread that made the call, and no contract is checked while it does. What it throws
    /// reaches the caller. <c>spec-test verify</c> counts each violation that it was given.
    /// </remarks>
    /// <example><c>ContractViolations.Handler = violation => logger.LogError(violation, "Contract
    /// violated");</c></example>
    public static Action<ContractException>? Handler
    {
        get => s_handler;
        set => s_handler = value;
    }
}
