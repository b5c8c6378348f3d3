using Microsoft.CodeAnalysis;
using SpecTest.Contracts.Generator.Planning;

namespace SpecTest.Contracts.Generator.Writing;

/// <summary>
/// Writes the methods that the weaver makes one member call. Each hook is small enough to inline: it tries the quick forms of its
/// conditions, and leaves all else (the other conditions, violations, counting) to a careful method.
/// </summary>
internal sealed class HookWriter(CodeBuilder code, CheckedMember member, ConditionFacts facts)
{
    private const string Outermost = "__outermost";
    private const string IsCounting = Names.Runtime + "ContractSite.IsCounting";

    private readonly IMethodSymbol _method = member.Method;
    private readonly ConditionCalls _calls = new(member);
    private readonly string _suffix = "_" + Names.Hash(member.Method);

    private string TypeParameters => Names.Angled(_method.TypeParameters.Select(Names.Code));

    /// <summary>What stands for the object in an <c>InvariantScope</c>; empty where it can stand for itself.</summary>
    private string? Scope => !member.HasTypeInvariant
        ? null
        : _method.ContainingType is { IsReferenceType: true, IsStatic: false } ? "" : SiteName(_method.ContainingType);

    private bool HasAddress => member.HasTypeInvariant && _method.ContainingType.IsValueType;

    private string IsOutermost => Scope is null
        ? "true"
        : $"!{Names.Runtime}InvariantScope.IsInside({(Scope is "" ? "this" : Names.Literal(Scope))}, {(HasAddress ? Protocol.Address : "default")})";

    private string Site => $"global::{SiteName(_method)}.Site";

    public static string File(Compilation compilation, TypePlan plan, ConditionFacts facts)
    {
        var code = new CodeBuilder(compilation);
        foreach (var member in plan.Woven)
        {
            // Outside the type, so that a generic type has one site and not one for each type argument.
            var name = SiteName(member.Method);
            code.Open($"internal static class {name}");
            code.Line($"internal static readonly {Names.Runtime}ContractSite Site = new {Names.Runtime}ContractSite("
                + $"typeof({name}), {Names.Literal(member.Key)}, {Names.Literal(Names.Display(member.Method))}, {Strings(member.Ids)});");
            code.Close();
        }

        if (!plan.Type.ContainingNamespace.IsGlobalNamespace)
        {
            code.Open($"namespace {plan.Type.ContainingNamespace.ToDisplayString()}");
        }

        code.OpenParts(plan.Type);
        foreach (var member in plan.Woven)
        {
            new HookWriter(code, member, facts).Write();
        }

        code.CloseAll();
        return code.ToString();
    }

    private static string SiteName(ISymbol symbol) => $"{Protocol.Prefix}Site_{Names.Hash(symbol.ContainingAssembly.Name + Names.Hash(symbol))}";

    private static string Strings(IEnumerable<string> texts) => $"new string[] {{ {string.Join(", ", texts.Select(Names.Literal))} }}";

    private static string Declare(IParameterSymbol parameter) =>
        $"{(parameter.RefKind == RefKind.None ? "" : "in ")}{parameter.Type.Code()} {ConditionCalls.Argument(parameter)}";

    private static string Boxed(ITypeSymbol type, string value) =>
        type.CanBeBoxed() ? $"(object){value}"
        : type is INamedTypeSymbol { Name: "Span" or "ReadOnlySpan", Arity: 1 } span && span.IsIn("System")
            ? value + (span.TypeArguments[0].SpecialType == SpecialType.System_Char ? ".ToString()" : ".ToArray()")
            : Names.Literal($"<{type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)}>");

    private static string Bool(bool value) => value ? "true" : "false";

    private void Write()
    {
        var returns = (_method.RefKind == RefKind.None ? "" : "ref ") + _method.ReturnType.Code();
        code.Line($"[global::{Protocol.TargetAttribute}({Names.Literal(_method.MetadataName)}, {Names.Literal(Scope)}, {LineOf(member.OnEntry)}, {LineOf(member.OnExit)})]");
        code.Line($"{Signature(isStatic: true, returns, Protocol.StandIn, _method.Parameters.Select(Declare))} => throw null;");
        if (member.OnEntry.Count > 0 || _calls.Remembering.Count > 0)
        {
            WriteEntry();
        }

        if (member.OnExit.Count > 0)
        {
            WriteExit();
        }
    }

    /// <summary>The line of the only condition, or else of the member.</summary>
    private int LineOf(IReadOnlyList<Check> checks)
    {
        var isOnly = checks.Count == 1 && checks[0].Set.Owner.Is(_method) && checks[0].Condition.Attribute.Location().SourceTree == member.Location.SourceTree;
        return (isOnly ? checks[0].Condition.Attribute.Location() : member.Location).GetMappedLineSpan().StartLinePosition.Line + 1;
    }

    private void WriteEntry()
    {
        const string Careful = Protocol.Prefix + "CheckEntry";
        var isStatic = _method.IsStatic || _method.MethodKind == MethodKind.Constructor;
        var parameters = _method.EntryParameters().ToList();
        List<string> declared = [.. parameters.Select(Declare), .. _calls.Remembering.Select(set => $"out {_calls.OldsType(set)} {_calls.OldsName(set)}")];
        var outermost = member.OnEntry.Any(check => check.Set.Method is null) ? IsOutermost : "true";
        var captures = string.Join(" ", _calls.Remembering.Select(_calls.Capture));

        code.OpenMethod(Signature(isStatic, "void", Protocol.Enter, WithAddress(declared)), inline: true);
        if (Quick(member.OnEntry) is { } quick && _calls.Remembering.All(set => facts.OldProvisos(set) is not null))
        {
            code.Line($"if ({quick}) {{ {captures} return; }}");
        }

        code.Line(Call(Careful, [.. parameters.Select(ConditionCalls.Argument), .. _calls.Remembering.Select(set => "out " + _calls.OldsName(set)), outermost]) + ";");
        code.Close();

        code.OpenMethod(Signature(isStatic, "void", Careful, [.. declared.Select(ByValue), "bool " + Outermost]), inline: false);
        _calls.Remembering.ForEach(set => code.Line($"{_calls.OldsName(set)} = default;"));
        WriteChecks(member.OnEntry, parameters, result: null, onEntry: true, captures);
        code.Close();
    }

    private void WriteExit()
    {
        const string Careful = Protocol.Prefix + "CheckExit";
        var parameters = _method.ExitParameters().ToList();
        var result = _method.ResultType();
        List<string> declared = [.. parameters.Select(Declare), .. _calls.Remembering.Select(set => $"{_calls.OldsType(set)} {_calls.OldsName(set)}")];
        List<string> passed = [.. parameters.Select(ConditionCalls.Argument), .. _calls.Remembering.Select(_calls.OldsName)];
        string[] returned = _method.ReturnsVoid ? [] : [$"{(_method.RefKind == RefKind.None ? "" : "in ")}{_method.ReturnType.Code()} {Protocol.Result}"];
        string[] resultName = result is null ? [] : [Protocol.Result];

        var returns = _method.ReturnsTask() ? _method.ReturnType.Code() : "void";
        code.OpenMethod(Signature(_method.IsStatic, returns, Protocol.Exit, WithAddress([.. declared, .. returned])), inline: true);
        if (_method.ReturnsTask())
        {
            WriteContinuation(Careful, passed, hasResult: result is not null);
        }
        else
        {
            code.Line($"{(Quick(member.OnExit) is { } quick ? $"if (!({quick})) " : "")}{Call(Careful, [.. passed, .. resultName, IsOutermost])};");
        }

        code.Close();

        var carefulParameters = declared.Select(ByValue).Concat(resultName.Select(name => $"{result!.Code()} {name}")).Append("bool " + Outermost);
        code.OpenMethod(Signature(_method.IsStatic, "void", Careful, carefulParameters), inline: false);
        WriteChecks(member.OnExit, parameters, result, onEntry: false, captures: "");
        code.Close();
    }

    private void WriteContinuation(string careful, List<string> passed, bool hasResult)
    {
        // A lambda can capture neither a reference nor a struct's `this`, so it gets copies.
        code.Line($"if ({Names.Runtime}Evaluation.IsRunning) return {Protocol.Result};");
        code.Line($"var {Outermost} = {IsOutermost};{(_method.IsStatic ? "" : " var __self = this;")}");
        passed.ForEach(name => code.Line($"var {name}Copy = {name};"));

        // Another of the object's members may complete the task in the middle of its work; that member will check the invariant.
        var outermost = HasAddress ? Outermost : $"{Outermost} && {IsOutermost}";
        var call = Call(careful, [.. passed.Select(name => name + "Copy"), .. hasResult ? ["__value"] : Array.Empty<string>(), outermost]);
        var check = $"({(hasResult ? "__value" : "")}) => {(_method.IsStatic ? "" : "__self.")}{call}";
        code.Line(_method.ReturnType.Name == "ValueTask"
            ? $"return new {_method.ReturnType.Code()}({Names.Runtime}Completion.Then({Protocol.Result}.AsTask(), {check}));"
            : $"return {Names.Runtime}Completion.Then({Protocol.Result}, {check});");
    }

    private void WriteChecks(IReadOnlyList<Check> checks, List<IParameterSymbol> parameters, ITypeSymbol? result, bool onEntry, string captures)
    {
        var onlyInvariants = member.Sets.All(set => set.Method is null);
        code.Line($"ref var __running = ref {Names.Runtime}Evaluation.IsRunning;");
        code.Line($"if (__running{(onlyInvariants ? $" || !{Outermost}" : "")}) return;");
        code.Line("__running = true; var __failed = -1; global::System.Exception __error = null;");
        code.Open("try");
        for (var i = 0; i < checks.Count; i++)
        {
            code.Line($"__failed = {i}; if ({(checks[i].Set.Method is null ? Outermost + " && " : "")}!{_calls.Evaluate(checks[i], checks[i].Condition.Holds)}) goto done;");
        }

        code.Line($"__failed = -1; {captures}");
        code.Close();
        code.Line("catch (global::System.Exception __thrown) when (__failed >= 0) { __error = __thrown; }");
        code.Line("finally { __running = false; }");
        code.Line("done:");
        code.Open("if (__failed >= 0)");
        var values = parameters.Select(parameter => Boxed(parameter.Type, ConditionCalls.Argument(parameter)))
            .Concat(result is null ? [] : [Boxed(result, Protocol.Result)]);
        code.Line($"var __names = {Strings(parameters.Select(parameter => parameter.Name))};");
        code.Line($"var __values = new object[] {{ {string.Join(", ", values)} }};");
        for (var i = 0; i < checks.Count; i++)
        {
            var condition = checks[i].Condition;
            code.Line($"if (__failed == {i}) throw {Site}.Violation(global::SpecTest.Contracts.ContractKind.{condition.Kind}, {Names.Literal(condition.Text)}, "
                + $"{Bool(onEntry)}, {Bool(condition.Flag("Assume"))}, {Bool(condition.Flag("HideValues"))}, __error, __names, __values);");
        }

        code.Close();
        if (!onEntry || member.OnExit.Count == 0)
        {
            code.Line($"if ({IsCounting}) {Site}.Held();");
        }
    }

    /// <summary>An expression that is true when there is nothing more to do; null if a condition has no quick form.</summary>
    private string? Quick(IReadOnlyList<Check> checks) => checks.All(check => facts.Provisos(check.Condition) is not null)
        ? string.Join(" && ", checks.Select(check => _calls.Evaluate(check, check.Condition.Quick)).Prepend("!" + IsCounting))
        : null;

    private static string ByValue(string parameter) => parameter.StartsWith("in ", StringComparison.Ordinal) ? parameter.Substring(3) : parameter;

    private IEnumerable<string> WithAddress(List<string> parameters) => HasAddress ? parameters.Append("global::System.IntPtr " + Protocol.Address) : parameters;

    private string Call(string role, IEnumerable<string> arguments) => $"{role}{_suffix}{TypeParameters}({string.Join(", ", arguments)})";

    private string Signature(bool isStatic, string returns, string role, IEnumerable<string> parameters) =>
        $"private {(isStatic ? "static " : "")}{returns} {Call(role, parameters)}{CodeBuilder.Constraints(_method.TypeParameters)}";
}
