using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SpecTest.Contracts.Generator.Planning;

namespace SpecTest.Contracts.Generator.Writing;

/// <summary>Writes the methods that evaluate one set's conditions and take its old values.</summary>
internal sealed class ConditionMethods(CodeBuilder code, ConditionSet set)
{
    private const string Olds = "__old";

    private IEnumerable<ITypeParameterSymbol> TypeParameters => set.Method?.TypeParameters ?? Enumerable.Empty<ITypeParameterSymbol>();

    private string OldValues => set.OldValues + Names.Angled(TypeParameters.Select(Names.Code));

    private IEnumerable<string> EntryParameters => set.Method!.EntryParameters().Select(parameter => Declare(parameter, hasResult: false));

    /// <summary>As wide as it must be for every override to call it.</summary>
    private string Access => (set.IsInCompanion, set.Method?.IsOverridable() ?? !(set.Type.IsSealed || set.Type.IsStatic), set.Method?.DeclaredAccessibility) switch
    {
        (true, _, null or Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal) => "public",
        (true, _, _) => "internal",
        (_, false, _) => "private",
        (_, _, Accessibility.Internal or Accessibility.ProtectedAndInternal) => "private protected",
        _ => "protected",
    };

    /// <summary>Writes the condition with its old values in place, and each of those by itself, for <see cref="ConditionFacts"/> to ask about.</summary>
    public void WriteDraft(Condition condition)
    {
        var expression = ConditionCode.Of(set, condition.Expression!, condition.ResultType is not null, old => $"({Operand(old)})");
        code.Line($"{Signature(condition, condition.Holds, withOlds: false)} {{ return {expression}; }}");
        foreach (var old in condition.Olds)
        {
            code.Line($"{Signature(Access, "object", ConditionFacts.NameOf(condition, old), EntryParameters, onEntry: true)} {{ return {Operand(old)}; }}");
        }
    }

    public void Write(Condition condition, ConditionFacts facts)
    {
        var withOlds = condition.Kind == ConditionKind.Postcondition && set.HasOlds;
        var expression = ConditionCode.Of(
            set, condition.Expression!, condition.ResultType is not null,
            old => $"(({TypeOf(condition, old, facts)}){Olds}.{ConditionFacts.NameOf(condition, old)}.Value)");
        code.OpenMethod(Signature(condition, condition.Holds, withOlds), inline: true, showInTraces: true);
        code.Statement(Place(condition), "return ", expression, ";");
        code.Close();
        if (facts.Provisos(condition) is { } provisos)
        {
            var known = condition.Olds.Select(old => $"{Olds}.{ConditionFacts.NameOf(condition, old)}.IsKnown");
            code.OpenMethod(Signature(condition, condition.Quick, withOlds), inline: true);
            code.Statement(Place(condition), "return ", string.Join(" && ", [.. NotNull(provisos), .. known, $"({expression})"]), ";");
            code.Close();
        }

        if (condition == set.Conditions.FirstOrDefault(candidate => candidate.Olds.Any()))
        {
            WriteOldValues(facts);
        }
    }

    private static IEnumerable<string> NotNull(List<string> provisos) => provisos.Select(reference => $"(object)({reference}) != null");

    private static Location Place(Condition condition) => condition.Attribute.Location();

    private static string TypeOf(Condition condition, InvocationExpressionSyntax old, ConditionFacts facts) => facts.TypeOf(condition, old)?.Code() ?? "object";

    private static string Declare(IParameterSymbol parameter, bool hasResult) =>
        $"{parameter.Type.Code()} {(hasResult && parameter.Name == "result" ? ConditionCode.ShadowedResult : Names.Identifier(parameter.Name))}";

    private static bool IsSecret(ITypeSymbol? type) => type switch
    {
        IArrayTypeSymbol array => IsSecret(array.ElementType),
        INamedTypeSymbol named => named.DeclaredAccessibility is Accessibility.Private or Accessibility.Protected or Accessibility.ProtectedAndInternal
            || IsSecret(named.ContainingType) || named.TypeArguments.Any(IsSecret),
        _ => false,
    };

    private void WriteOldValues(ConditionFacts facts)
    {
        // Overrides hold the struct, so a field of a type that they cannot see is declared as an object.
        var olds = set.Conditions.SelectMany(condition => condition.Olds.Select(old => (
            Name: ConditionFacts.NameOf(condition, old),
            Holder: $"{Names.Runtime}OldValue<{(Access != "private" && IsSecret(facts.TypeOf(condition, old)) ? "object" : TypeOf(condition, old, facts))}>",
            Code: Operand(old),
            Place: Place(condition)))).ToList();
        code.Line(CodeBuilder.Hidden);
        code.Open($"{Access} struct {OldValues}{CodeBuilder.Constraints(TypeParameters)}");
        olds.ForEach(old => code.Line($"internal {old.Holder} {old.Name};"));
        code.Close();

        var provisos = facts.OldProvisos(set);
        var careful = provisos is null ? set.Capture : set.Capture + "_Carefully";
        code.OpenMethod(Signature(Access, OldValues, careful, EntryParameters, onEntry: true), inline: false, showInTraces: true);
        code.Line($"var {Olds} = default({OldValues});");
        foreach (var old in olds)
        {
            code.Statement(old.Place, $"try {{ {Olds}.{old.Name} = new {old.Holder}(", old.Code, ", null); }");
            code.Line($"catch (global::System.Exception __error) {{ {Olds}.{old.Name} = new {old.Holder}(default, __error); }}");
        }

        code.Line($"return {Olds};");
        code.Close();
        if (provisos is not null)
        {
            var types = Names.Angled(TypeParameters.Select(Names.Code).Concat(set.IsInCompanion ? [ConditionCode.SelfType] : []));
            var arguments = set.Method!.EntryParameters().Select(parameter => Names.Identifier(parameter.Name)).Concat(HasSelf ? [ConditionCode.Self] : []);
            code.OpenMethod(Signature(Access, OldValues, set.Capture, EntryParameters, onEntry: true), inline: true);
            code.Line($"if (!({string.Join(" && ", NotNull(provisos).DefaultIfEmpty("true"))})) return {careful}{types}({string.Join(", ", arguments)});");
            code.Line($"return new {OldValues} {{ {string.Join(", ", olds.Select(old => $"{old.Name} = new {old.Holder}({old.Code}, null)"))} }};");
            code.Close();
        }
    }

    private bool HasSelf => set.IsInCompanion && !set.Owner.IsStatic;

    private string Operand(InvocationExpressionSyntax old) => ConditionCode.Of(set, old.ArgumentList.Arguments[0].Expression, hasResult: false);

    private string Signature(Condition condition, string name, bool withOlds)
    {
        var parameters = condition.Parameters.Select(parameter => Declare(parameter, condition.ResultType is not null))
            .Concat(condition.ResultType is { } result ? [$"{result.Code()} result"] : [])
            .Concat(withOlds ? [$"{OldValues} {Olds}"] : []);

        // Other assemblies call only the careful method, so the quick one is no part of the type's interface.
        var access = name == condition.Quick ? Access switch { "public" => "internal", "protected" => "private protected", var same => same } : Access;
        return Signature(access, "bool", name, parameters, condition.Kind == ConditionKind.Precondition);
    }

    private string Signature(string access, string returns, string name, IEnumerable<string> parameters, bool onEntry)
    {
        var isStatic = set.IsInCompanion || set.Owner.IsStatic || (onEntry && set.Method?.MethodKind == MethodKind.Constructor);
        var types = TypeParameters.Select(Names.Code).Concat(set.IsInCompanion ? [ConditionCode.SelfType] : []);
        var self = HasSelf ? [$"{ConditionCode.SelfType} {ConditionCode.Self}"] : Array.Empty<string>();
        return $"{access} {(isStatic ? "static " : "")}{returns} {name}{Names.Angled(types)}({string.Join(", ", parameters.Concat(self))})"
            + CodeBuilder.Constraints(TypeParameters) + (set.IsInCompanion ? $" where {ConditionCode.SelfType} : {set.Type.Code()}" : "");
    }
}
