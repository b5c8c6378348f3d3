using Microsoft.CodeAnalysis;
using SpecTest.Contracts.Generator.Planning;

namespace SpecTest.Contracts.Generator.Writing;

/// <summary>The code by which one member's hooks call what <see cref="ConditionMethods"/> wrote, in its own type or in a supertype.</summary>
internal sealed class ConditionCalls(CheckedMember member)
{
    /// <summary>The sets that have old values.</summary>
    public List<ConditionSet> Remembering { get; } = [.. member.Sets.Where(set => set.HasOlds)];

    public static string Argument(IParameterSymbol parameter) => Protocol.Argument + parameter.Ordinal;

    public string OldsName(ConditionSet set) => $"__old{Remembering.IndexOf(set)}";

    public string OldsType(ConditionSet set) => $"{Home(set)}.{set.OldValues}{Names.Angled(TypeArguments(set))}";

    public string Capture(ConditionSet set) => $"{OldsName(set)} = {Call(set, set.Capture, set.Method!.EntryParameters().Select(Argument))};";

    /// <summary>A call of the condition's method of this name.</summary>
    public string Evaluate(Check check, string name)
    {
        var (set, condition) = check;
        var arguments = condition.Parameters.Select(parameter => ArgumentOf(check, parameter))
            .Concat(condition.ResultType is null ? [] : [Protocol.Result])
            .Concat(condition.Kind == ConditionKind.Postcondition && set.HasOlds ? [OldsName(set)] : []);
        return Call(set, name, arguments);
    }

    private static string ArgumentOf(Check check, IParameterSymbol parameter) =>
        check.Position is null ? Argument(parameter)
        : check.Position.Is(parameter) ? Protocol.Argument + 0
        : $"default({parameter.Type.Code()})";

    private static string Home(ConditionSet set)
    {
        if (!set.IsInCompanion)
        {
            return set.Type.Code();
        }

        var outer = set.Type.ContainingType?.Code() ?? set.Type.ContainingNamespace.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);
        var prefix = set.Type is { ContainingType: null, ContainingNamespace.IsGlobalNamespace: true } ? "global::" : outer + ".";
        return prefix + Names.Companion(set.Type) + Names.Angled(set.Type.TypeArguments.Select(Names.Code));
    }

    private IEnumerable<string> TypeArguments(ConditionSet set) => set.Method is null ? [] : member.Method.TypeParameters.Select(Names.Code);

    private string Call(ConditionSet set, string name, IEnumerable<string> arguments) => set.IsInCompanion
        ? $"{Home(set)}.{name}{Names.Angled(TypeArguments(set).Append(member.Method.ContainingType.Code()))}({string.Join(", ", set.Owner.IsStatic ? arguments : arguments.Append("this"))})"
        : $"{name}{Names.Angled(TypeArguments(set))}({string.Join(", ", arguments)})";
}
