using System.ComponentModel;
using System.Diagnostics;
using SpecTest.Contracts.Evidence;

namespace SpecTest.Contracts.Runtime;

/// <summary>For generated code only. One member that has conditions.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ContractSite
{
    private const string HideValuesSwitch = "SpecTest.Contracts.HideValues";

    /// <summary>The test library does not reference this package, and leaves a function under this name.</summary>
    private const string PropertyHook = "SpecTest.WantsContractException";

    // Once so many failures in a row were a library's, the stack is read only now and then.
    private const int MostStacksRead = 100;
    private const int CallsTrusted = 50;

    private readonly string _method;
    private readonly string _key;
    private readonly IReadOnlyList<string> _ids;
    private readonly SiteEvidence? _evidence;
    private int _callsByLibrary;

    /// <summary>Describes the member. <paramref name="anchor"/> is any type of its assembly.</summary>
    public ContractSite(Type anchor, string key, string method, string[] ids)
    {
        _method = method;
        _key = key;
        _ids = Array.AsReadOnly(ids);
        _evidence = SiteEvidence.IsCollected ? new SiteEvidence(anchor.Assembly, key) : null;
    }

    /// <summary>Whether <see cref="Held"/> is to be called.</summary>
    public static bool IsCounting => SiteEvidence.IsCollected;

    /// <summary>"Cart", from a key such as "M:Shop.Cart`1.Add(System.Int32)".</summary>
    private string TypeName => _key.Split('(')[0].Split('.', ':').Reverse().ElementAt(1).Split('`')[0];

    /// <summary>Counts a call that met all of its conditions.</summary>
    public void Held() => _evidence?.Held();

    /// <summary>Whether a serializer or an ORM called the member, and may not have finished the object.</summary>
    public bool IsCalledByLibrary()
    {
        // Reading the stack for each row that an ORM loads would slow it down.
        if (_callsByLibrary < MostStacksRead && !Callers.IsLibrary(TypeName))
        {
            _callsByLibrary = 0;
            return false;
        }

        _callsByLibrary = _callsByLibrary < MostStacksRead + CallsTrusted ? _callsByLibrary + 1 : MostStacksRead - 1;
        return true;
    }

    /// <summary>
    /// Records a violation and makes its exception. Assemblies that were built before there was a handler call this.
    /// </summary>
    public ContractException Violation(
        ContractKind kind, string condition, bool onEntry, bool assume, bool hideValues, Exception? error, string[] names, object?[] values)
    {
        var violation = Describe(kind, condition, onEntry, assume, hideValues, error, names, values);
        _evidence?.Violated(violation);
        return violation;
    }

    /// <summary>
    /// Records a violation, and gives it to the handler if there is one. <paramref name="values"/> has one for each
    /// name, then the result if there is one.
    /// </summary>
    /// <returns>The exception to throw. Null when the call is to go on.</returns>
    public ContractException? Report(
        ContractKind kind, string condition, bool onEntry, bool assume, bool hideValues, Exception? error, string[] names, object?[] values)
    {
        if (ContractViolations.Handler is not { } handler || IsWantedByProperty(kind, assume))
        {
            return Violation(kind, condition, onEntry, assume, hideValues, error, names, values);
        }

        var violation = Describe(kind, condition, onEntry, assume, hideValues, error, names, values);
        violation.ReportedFrom = new StackTrace(skipFrames: 1, fNeedFileInfo: true).ToString();
        _evidence?.Violated(violation);
        Evaluation.IsRunning = true;
        try
        {
            handler(violation);
            return null;
        }
        finally
        {
            Evaluation.IsRunning = false;
        }
    }

    /// <summary>A property test learns from the exception that its arguments were refused.</summary>
    private bool IsWantedByProperty(ContractKind kind, bool assume) =>
        AppContext.GetData(PropertyHook) is Func<string, bool, bool, bool> wants
            && wants(_method, kind == ContractKind.Precondition, assume);

    private ContractException Describe(
        ContractKind kind, string condition, bool onEntry, bool assume, bool hideValues, Exception? error, string[] names, object?[] values)
    {
        var arguments = new Dictionary<string, object?>();
        for (var i = 0; i < names.Length; i++)
        {
            arguments[names[i]] = values[i];
        }

        var hide = hideValues || (AppContext.TryGetSwitch(HideValuesSwitch, out var isSet) && isSet);
        var message = $"Contract violated in {_method}: {Phrase(kind, condition, onEntry)}{(hide ? "" : List(names, values))}";
        if (error is not null)
        {
            message += $"; the condition threw {error.GetType().Name}{(hide ? "" : ": " + error.Message)}";
        }

        return new ContractException(message, kind, condition, _method, _ids, arguments, error)
        {
            Result = values.Length > names.Length ? values[names.Length] : null,
            IsAssumption = assume,
        };
    }

    private static string Phrase(ContractKind kind, string condition, bool onEntry) => kind switch
    {
        ContractKind.Precondition => "requires " + condition,
        ContractKind.Postcondition => "ensures " + condition,
        _ => "invariant " + condition + (onEntry ? " on entry" : ""),
    };

    private static string List(string[] names, object?[] values)
    {
        var labels = values.Length > names.Length ? [.. names.Select(name => name == "result" ? "@result" : name), "result"] : names;
        return values.Length == 0 ? "" : $" ({string.Join(", ", labels.Zip(values, (label, value) => $"{label} = {ValueText.Of(value)}"))})";
    }
}
