using System.Diagnostics;
using System.Reflection;

namespace SpecTest.Running;

/// <summary>
/// A <c>ContractException</c>, read by name. A reference to its package would tie the version that production code can
/// have to the test library's.
/// </summary>
internal sealed class ContractViolation
{
    private readonly Exception _exception;

    private ContractViolation(Exception exception) => _exception = exception;

    public string Condition => Read("Condition") as string ?? "";

    public string Method => Read("Method") as string ?? "";

    public bool IsPrecondition => Read("Kind")?.ToString() == "Precondition";

    public bool IsAssumption => Read("IsAssumption") is true;

    public IReadOnlyDictionary<string, object?> Arguments => Read("Arguments") as IReadOnlyDictionary<string, object?> ?? new Dictionary<string, object?>();

    /// <summary>Completes "discarded by ...".</summary>
    public string AsReason => $"the precondition {Condition} of {Method}";

    /// <summary>The violation that an exception is, or that reflection or a blocking wait wrapped in it.</summary>
    public static ContractViolation? In(Exception exception) => exception switch
    {
        TargetInvocationException { InnerException: { } inner } => In(inner),
        AggregateException { InnerExceptions: [var only] } => In(only),
        _ => exception.GetType().FullName == "SpecTest.Contracts.ContractException" ? new(exception) : null,
    };

    /// <inheritdoc cref="ViolationCaller"/>
    public bool IsCalledBy(TestIdentity test) => ViolationCaller.IsTest(new StackTrace(_exception), Method, test);

    private object? Read(string property) =>
        _exception.GetType().GetProperty(property, BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)?.GetValue(_exception);
}
