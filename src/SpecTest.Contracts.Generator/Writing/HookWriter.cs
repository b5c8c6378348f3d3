using Microsoft.CodeAnalysis;
using SpecTest.Contracts.Generator.Planning;

namespace SpecTest.Contracts.Generator.Writing;

/// <summary>
/// Writes the methods that the weaver makes one member call. Each hook is small enough to inline: it tries the quick forms of its
/// conditions, and leaves all else (the other conditions, violations, counting) to a careful method.
/// </summary>
internal sealed class HookWriter(CodeBuilder code, CheckedMember member, ConditionFacts facts)
{
    private const string Outermost = CheckWriter.Outermost;
    private const string IsCounting = CheckWriter.IsCounting;

    private readonly IMethodSymbol _method = member.Method;
    private readonly ConditionCalls _calls = new(member);
    private readonly string _suffix = "_" + Names.Hash(member.Method);

    private string TypeParameters => Names.Angled(_method.TypeParameters.Select(Names.Code));

    /// <summary>What stands for the object in an <c>InvariantScope</c>; empty where it can stand for itself.</summary>
    private string? Scope =>
        !member.HasTypeInvariant && (!member.HasInvariant || _method.ContainingType.IsValueType) ? null
        : _method.ContainingType.IsReferenceType && !_method.IsStatic ? ""
        : SiteName(_method.ContainingType);

    /// <summary>The code of the object that calls can overlap in. A struct is shared only if it has a lock.</summary>
    private string? Owner =>
        Scope is null || (HasAddress && !OwnLocks.Of(_method.ContainingType, areStatic: false).Any()) ? null
        : Scope is "" ? "this"
        : Names.Literal(Scope);

    private CheckWriter Checks => new(code, member, _calls, Site, Owner);

    private bool HasAddress => member.HasTypeInvariant && _method.ContainingType.IsValueType;

    private string IsOutermost => !member.HasTypeInvariant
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
                + $"typeof({name}), {Names.Literal(member.Key)}, {Names.Literal(Names.Display(member.Method))}, {Names.Literal(member.Ids)});");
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

    private static string Declare(IParameterSymbol parameter) =>
        $"{(parameter.RefKind == RefKind.None ? "" : "in ")}{parameter.Type.Code()} {ConditionCalls.Argument(parameter)}";

    private void Write()
    {
        var returns = (_method.RefKind == RefKind.None ? "" : "ref ") + _method.ReturnType.Code();
        string[] marks = [Names.Literal(_method.MetadataName), Names.Literal(Scope), Names.Literal(member.ChecksOnlyFirstUse)];
        code.Line($"[global::{Protocol.TargetAttribute}({string.Join(", ", marks)})]");

        // The weaver takes the lines of the checks from the first and the last statement.
        code.OpenMethod(
            Signature(isStatic: true, returns, Protocol.StandIn, _method.Parameters.Select(Declare)), inline: false);
        code.Statement(PlaceOf(member.OnEntry), "", "global::System.GC.KeepAlive(null)", ";");
        code.Statement(PlaceOf(member.OnExit), "", "throw null", ";");
        code.Close();
        if (member.OnEntry.Count > 0 || _calls.Remembering.Count > 0)
        {
            WriteEntry();
        }

        if (member.OnExit.Count > 0)
        {
            WriteExit();
        }

        if (member.AtEnd.Count > 0)
        {
            code.OpenMethod(
                $"private {(_method.IsStatic ? "static " : "")}void {Protocol.End}{_suffix}()", inline: false);
            Checks.WriteEnding();
            code.Close();
        }
    }

    /// <summary>The place of the only condition, or else of the member.</summary>
    private Location PlaceOf(IReadOnlyList<Check> checks)
    {
        var isOnly = checks.Count == 1 && checks[0].Set.Owner.Is(_method) && checks[0].Condition.Attribute.Location().SourceTree == member.Location.SourceTree;
        return isOnly ? checks[0].Condition.Attribute.Location() : member.Location;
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
        Checks.Write(member.OnEntry, parameters, result: null, onEntry: true, captures);
        code.Close();
    }

    private void WriteExit()
    {
        const string Careful = Protocol.Prefix + "CheckExit";
        var parameters = _method.ExitParameters().ToList();
        var result = _method.ReturnsTask() && !member.AwaitsTask ? null : _method.ResultType();
        List<string> declared = [.. parameters.Select(Declare), .. _calls.Remembering.Select(set => $"{_calls.OldsType(set)} {_calls.OldsName(set)}")];
        List<string> passed = [.. parameters.Select(ConditionCalls.Argument), .. _calls.Remembering.Select(_calls.OldsName)];
        string[] returned = _method.ReturnsVoid ? [] : [$"{(_method.RefKind == RefKind.None ? "" : "in ")}{_method.ReturnType.Code()} {Protocol.Result}"];
        string[] resultName = result is null ? [] : [Protocol.Result];

        var returns = member.AwaitsTask ? _method.ReturnType.Code() : "void";
        code.OpenMethod(Signature(_method.IsStatic, returns, Protocol.Exit, WithAddress([.. declared, .. returned])), inline: true);
        if (member.AwaitsTask)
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
        Checks.Write(member.OnExit, parameters, result, onEntry: false, captures: "");
        code.Close();
    }

    private void WriteContinuation(string careful, List<string> passed, bool hasResult)
    {
        var isValueTask = _method.ReturnType.Name == "ValueTask";
        var task = isValueTask ? $"{Protocol.Result}.AsTask()" : Protocol.Result;
        var leave = $"{Names.Runtime}Completion.Leave";
        var leavesUnchecked = Scope is null ? "" : $"{leave}(null, null); ";
        var pendingCall = Scope is null ? "(object)null" : $"{leave}({(HasAddress ? "null" : Owner)}, __task)";
        code.Line($"if ({Names.Runtime}Evaluation.IsRunning) {{ {leavesUnchecked}return {Protocol.Result}; }}");
        code.Line($"var __task = {task}; var __call = {pendingCall};");

        // A lambda can capture neither a reference nor a struct's `this`, so it gets copies.
        code.Line($"var {Outermost} = {IsOutermost};{(_method.IsStatic ? "" : " var __self = this;")}");
        passed.ForEach(name => code.Line($"var {name}Copy = {name};"));

        // Another of the object's members may complete the task in the middle of its work; that member will check the invariant.
        var outermost = HasAddress ? Outermost : $"{Outermost} && {IsOutermost}";
        var call = Call(careful, [.. passed.Select(name => name + "Copy"), .. hasResult ? ["__value"] : Array.Empty<string>(), outermost]);
        var check = $"({(hasResult ? "__value" : "")}) => {(_method.IsStatic ? "" : "__self.")}{call}";
        var then = $"{Names.Runtime}Completion.Then(__task, {check}, __call)";
        code.Line(isValueTask ? $"return new {_method.ReturnType.Code()}({then});" : $"return {then};");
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
