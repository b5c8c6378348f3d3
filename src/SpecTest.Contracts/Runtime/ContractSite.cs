using System.ComponentModel;
using SpecTest.Contracts.Evidence;

namespace SpecTest.Contracts.Runtime;

/// <summary>For generated code only. One member that has conditions.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ContractSite
{
    private const string HideValuesSwitch = "SpecTest.Contracts.HideValues";

    private readonly string _method;
    private readonly IReadOnlyList<string> _ids;
    private readonly SiteEvidence? _evidence;

    /// <summary>Describes the member. <paramref name="anchor"/> is any type of its assembly.</summary>
    public ContractSite(Type anchor, string key, string method, string[] ids)
    {
        _method = method;
        _ids = Array.AsReadOnly(ids);
        _evidence = SiteEvidence.IsCollected ? new SiteEvidence(anchor.Assembly, key) : null;
    }

    /// <summary>Whether <see cref="Held"/> is to be called.</summary>
    public static bool IsCounting => SiteEvidence.IsCollected;

    /// <summary>Counts a call that met all of its conditions.</summary>
    public void Held() => _evidence?.Held();

    /// <summary>Records a violation and makes its exception. <paramref name="values"/> has one for each name, then the result if there is one.</summary>
    public ContractException Violation(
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

        var violation = new ContractException(message, kind, condition, _method, _ids, arguments, error)
        {
            Result = values.Length > names.Length ? values[names.Length] : null,
            IsAssumption = assume,
        };
        _evidence?.Violated(violation);
        return violation;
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
