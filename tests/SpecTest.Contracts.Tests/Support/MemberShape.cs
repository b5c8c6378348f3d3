namespace SpecTest.Contracts.Tests.Support;

internal enum Host
{
    Class,
    GenericClass,
    Struct,
    Record,
    StaticClass,
}

internal enum Returned
{
    Nothing,
    Number,
    Text,
    Reference,
    Task,
    AsyncTask,
    AsyncValueTask,
    Iterator,
}

internal enum Passed
{
    Value,
    Reference,
    Out,
    In,
    Span,
    Params,
    Generic,
}

internal enum Statement
{
    Count,
    AssignParameter,
    ReturnEarly,
    Throw,
    Catch,
    Finally,
    Lock,
    Using,
    Loop,
    Switch,
    Lambda,
    CallItself,
    BreakAndMend,
}

/// <summary>
/// A generated method whose conditions are all true, in a type of its own, and the code that calls it.
/// </summary>
internal sealed record MemberShape(
    Host Host, Returned Returned, Passed Passed, Statement[] Body, bool HasInvariant, bool HasPostcondition)
{
    private bool IsAsync => Returned is Returned.AsyncTask or Returned.AsyncValueTask;

    /// <summary>C# gives an async method and an iterator no references or spans.</summary>
    private Passed Extra =>
        (IsAsync || Returned == Returned.Iterator) && Passed < Passed.Params ? Passed.Value : Passed;

    private string Static => Host == Host.StaticClass ? "static " : "";

    public string Declaration(string name)
    {
        var kind = Host switch
        {
            Host.Struct => $"partial struct {name}",
            Host.Record => $"partial record {name}",
            Host.GenericClass => $"partial class {name}<T> where T : class",
            _ => $"{Static}partial class {name}",
        };
        var ensures = HasPostcondition && Returned != Returned.Iterator
            ? "[Ensures(\"n == old(n) && calls >= old(calls)\")]"
            : "";
        return $$"""
            {{(HasInvariant ? "[Invariant(\"calls >= 0 && debt == 0\")]" : "")}} {{kind}} {
                {{Static}}int calls, debt;
                public {{Static}}int Calls() => calls + debt;
                [Requires("n >= 0")] {{ensures}}
                public {{Static}}{{Signature}} {
                    {{(Extra == Passed.Out ? "x = 3;" : "")}} {{(IsAsync ? "await Task.Yield();" : "")}}
                    {{string.Join("\n", Body.Select(Code))}}
                    Log.Say({{(Extra is Passed.Span or Passed.Params ? "x.Length" : "x")}}); {{(Extra == Passed.Reference ? "x++;" : "")}}
                    {{Return}}
                }
            }
            """;
    }

    /// <summary>Prints all that a caller can see of four calls.</summary>
    public string Calls(string name)
    {
        var target = Host == Host.StaticClass ? name : "it";
        var argument = Extra switch
        {
            Passed.Reference => "ref x",
            Passed.Out => "out x",
            Passed.Span => "new int[n]",
            _ => "x",
        };
        var call = $"{target}.M(n, {argument})";
        var use = Returned switch
        {
            Returned.Nothing => call,
            Returned.Reference => $"Log.Say({call}++)",
            Returned.Iterator => $"Log.Say(string.Join(',', {call}))",
            Returned.Number or Returned.Text => $"Log.Say({call})",
            _ => $"Log.Say(await {call})",
        };
        var creation = Host == Host.StaticClass
            ? ""
            : $"var it = new {name}{(Host == Host.GenericClass ? "<string>" : "")}();";
        return $$"""
            { {{creation}} for (var n = 0; n < 4; n++) {
                var x = 7;
                try { {{use}}; } catch (FormatException e) { Log.Say(e.Message); }
                Log.Say(x); Log.Say({{target}}.Calls());
            } }
            """;
    }

    private string Signature
    {
        get
        {
            var returns = Returned switch
            {
                Returned.Nothing => "void",
                Returned.Number => "int",
                Returned.Text => "string",
                Returned.Reference => "ref int",
                Returned.Task => "Task<int>",
                Returned.AsyncTask => "async Task<int>",
                Returned.AsyncValueTask => "async ValueTask<int>",
                _ => "IEnumerable<int>",
            };
            var extra = Extra switch
            {
                Passed.Reference => "ref int",
                Passed.Out => "out int",
                Passed.In => "in int",
                Passed.Span => "Span<int>",
                Passed.Params => "params int[]",
                Passed.Generic => "TX",
                _ => "int",
            };
            return $"{returns} M{(Extra == Passed.Generic ? "<TX>" : "")}(int n, {extra} x)";
        }
    }

    private string Return => Returned switch
    {
        Returned.Nothing => "return;",
        Returned.Text => "return $\"{n}/{calls}\";",
        Returned.Reference => "return ref Log.Cell;",
        Returned.Task => "return Task.FromResult(n + calls);",
        Returned.Iterator => "{ yield return n + calls; yield break; }",
        _ => "return n + calls;",
    };

    // Where C# allows no yield, an iterator only ends.
    private string Leave => Returned == Returned.Iterator ? "yield break;" : Return;

    private string Code(Statement statement) => statement switch
    {
        Statement.AssignParameter => "n += 2;",
        Statement.ReturnEarly => $"if (n == 1) {Return}",
        Statement.Throw => "if (n == 2) throw new FormatException($\"at {calls}\");",
        Statement.Catch => $"try {{ Log.Say(6 / n); }} catch (DivideByZeroException) when (calls < 5) {{ {Leave} }} catch (Exception) {{ calls++; }}",
        Statement.Finally => $"try {{ if (n == 3) {Leave} }} finally {{ Log.Say(++calls); }}",
        Statement.Lock => $"lock (Log.Gate) {{ if (++calls == 3) {Leave} }}",
        Statement.Using => $"using (new Log()) {{ if (n == 0) {Leave} }}",
        Statement.Loop => $"for (var i = 0; i < n; i++) {{ if (i == 1) continue; if (i == 4) {Leave} calls += i; }}",
        Statement.Switch =>
            $"switch (n) {{ case 0: calls += 2; goto case 1; case 1: break; case 2: {Leave} case 3: calls++; break; }}",
        Statement.Lambda => "Log.Say(((Func<int>)(() => n++))());",
        Statement.CallItself => "Log.Say(Calls());",
        Statement.BreakAndMend when Returned != Returned.Iterator && !(IsAsync && Host == Host.Struct) =>
            $"debt++; {(IsAsync ? "await Task.Yield();" : "")} Log.Say(Calls()); debt--;",
        _ => "calls++;",
    };
}
