using Microsoft.CodeAnalysis;
using SpecTest.Contracts.Generator.Planning;

namespace SpecTest.Contracts.Generator.Writing;

/// <summary>
/// Writes the body of a careful method: it evaluates each condition, and decides what a failure means.
/// </summary>
/// <param name="code">The file.</param>
/// <param name="member">The member that is checked.</param>
/// <param name="calls">How to call its conditions.</param>
/// <param name="site">The code of its <c>ContractSite</c>.</param>
/// <param name="owner">The code of the object that calls can overlap in, if there is one.</param>
internal sealed class CheckWriter(
    CodeBuilder code, CheckedMember member, ConditionCalls calls, string site, string? owner)
{
    /// <summary>The careful method's parameter that is false when the object is called by itself.</summary>
    public const string Outermost = "__outermost";

    public const string IsCounting = Names.Runtime + "ContractSite.IsCounting";

    private const string Watch = Names.Runtime + "InvariantWatch";

    public void Write(
        IReadOnlyList<Check> checks,
        List<IParameterSymbol> parameters,
        ITypeSymbol? result,
        bool onEntry,
        string captures)
    {
        code.Line($"ref var __running = ref {Names.Runtime}Evaluation.IsRunning;");
        code.Line($"if (__running{(member.HasOnlyTypeInvariants ? $" || !{Outermost}" : "")}) return;");
        code.Line("var __failed = -1; global::System.Exception __error = null; var __isExcused = false;");
        code.Line("__running = true;");
        code.Open("try");
        foreach (var (check, index) in checks.Select((check, index) => (check, index)))
        {
            WriteCheck(check, index, onEntry);
        }

        // Old values are taken even after a violation, since a handler lets the call go on.
        code.Line(captures);
        code.Close();
        code.Line("finally { __running = false; }");
        WriteViolations(checks, parameters, result, onEntry);
        if (!onEntry || member.OnExit.Count == 0)
        {
            code.Line($"if ({IsCounting} && !__isExcused) {site}.Held();");
        }
    }

    /// <summary>
    /// Writes what follows <c>Dispose</c>, however that ends. An invariant that it broke binds no more.
    /// </summary>
    public void WriteEnding()
    {
        // The work of DisposeAsync goes on after it has returned.
        if (member.Method.ReturnsTask())
        {
            code.Line($"{Watch}.NoteDisposal({owner}, true);");
            return;
        }

        var holds = member.AtEnd.Select(check => calls.Evaluate(check, check.Condition.Holds));
        code.Line($"ref var __running = ref {Names.Runtime}Evaluation.IsRunning; var __wasRunning = __running;");
        code.Line($"var __holds = false; try {{ __running = true; __holds = {string.Join(" && ", holds)}; }}");
        code.Line("catch (global::System.Exception) { } finally { __running = __wasRunning; }");
        code.Line($"{Watch}.NoteDisposal({owner}, !__holds);");
    }

    private static string Boxed(ITypeSymbol type, string value) =>
        type.CanBeBoxed() ? $"(object){value}"
        : type is INamedTypeSymbol { Name: "Span" or "ReadOnlySpan", Arity: 1 } span && span.IsIn("System")
            ? value + (span.TypeArguments[0].SpecialType == SpecialType.System_Char ? ".ToString()" : ".ToArray()")
            : Names.Literal($"<{type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)}>");

    private void WriteCheck(Check check, int index, bool onEntry)
    {
        code.Open($"if (__failed < 0{(check.Set.Method is null ? " && " + Outermost : "")})");
        WriteEvaluation(check, index);
        if (check.Condition.Kind == ConditionKind.Invariant)
        {
            WriteExcuses(check, index, onEntry);
        }

        code.Close();
    }

    private void WriteEvaluation(Check check, int index)
    {
        code.Line($"try {{ if (!{calls.Evaluate(check, check.Condition.Holds)}) __failed = {index}; }}");
        code.Line($"catch (global::System.Exception __thrown) {{ __failed = {index}; __error = __thrown; }}");
    }

    /// <summary>
    /// An invariant that has failed binds neither an unfinished object, nor a disposed or a busy one.
    /// </summary>
    private void WriteExcuses(Check check, int index, bool onEntry)
    {
        code.Open("if (__failed >= 0)");
        code.Line("var __counts = false;");
        if (owner is null)
        {
            code.Line($"__counts = {MayCount(check)};");
        }
        else
        {
            var locks = OwnLocks.Of(member.Method.ContainingType, member.Method.IsStatic)
                .Select(field => ", (object)" + Names.Identifier(field.Name));
            code.Line($"var __watch = {MayCount(check)} ? {Watch}.Begin({owner}, {Names.Literal(onEntry)}{string.Concat(locks)}) : null;");
            code.Open("if (__watch != null)");
            code.Line("__failed = -1; __error = null;");
            WriteEvaluation(check, index);
            code.Line("__counts = __watch.End(__failed >= 0);");
            code.Close();
        }

        code.Line("if (!__counts) { __isExcused = true; __failed = -1; __error = null; }");
        code.Close();
    }

    private string MayCount(Check check) => check.Verdict switch
    {
        Verdict.ViolationAtFirstUse when owner is not null =>
            $"!{Watch}.WasReported({owner}) && !{site}.IsCalledByLibrary()",
        Verdict.ViolationAtFirstUse or Verdict.ViolationUnlessLibrary => $"!{site}.IsCalledByLibrary()",
        _ => "true",
    };

    private void WriteViolations(
        IReadOnlyList<Check> checks, List<IParameterSymbol> parameters, ITypeSymbol? result, bool onEntry)
    {
        code.Open("if (__failed >= 0)");
        var values = parameters.Select(parameter => Boxed(parameter.Type, ConditionCalls.Argument(parameter)))
            .Concat(result is null ? [] : [Boxed(result, Protocol.Result)]);
        code.Line($"var __names = {Names.Literal(parameters.Select(parameter => parameter.Name))};");
        code.Line($"var __values = new object[] {{ {string.Join(", ", values)} }};");
        code.Line("global::System.Exception __violation = null;");
        for (var i = 0; i < checks.Count; i++)
        {
            var condition = checks[i].Condition;
            var flags = new[] { onEntry, condition.Flag("Assume"), condition.Flag("HideValues") }.Select(Names.Literal);
            code.Line($"if (__failed == {i}) __violation = {site}.Report(global::SpecTest.Contracts.ContractKind.{condition.Kind}, "
                + $"{Names.Literal(condition.Text)}, {string.Join(", ", flags)}, __error, __names, __values);");
        }

        code.Line("if (__violation != null) throw __violation;");
        code.Line("return;");
        code.Close();
    }
}
