using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static SpecTest.Tests.Support.Runs;

namespace SpecTest.Tests.Running;

public class AsyncTests
{
    [Fact, Spec("HYP-005")]
    public async Task A_failure_after_an_await_is_shrunk()
    {
        var result = await Property.RunAsync(Strategy.Integers(), async x =>
        {
            await Task.Yield();
            Assert.True(x < 10);
        }, Seeded);

        Assert.Equal(10, Assert.Single(result.Failures).Value);
    }

    [Fact, Spec("HYP-005")]
    public async Task A_false_result_fails_even_when_the_body_is_typed_as_a_plain_task()
    {
        Func<int, Task> body = x => Task.FromResult(x < 10);

        await Assert.ThrowsAsync<PropertyFailedException>(() => Property.CheckAsync(Strategy.Integers(), body, Seeded));
    }

    [Fact, Spec("HYP-005")]
    public async Task A_task_inside_the_returned_task_is_awaited() =>
        Assert.False((await Property.RunAsync(Strategy.Integers(), _ => Task.FromResult(Task.FromException(new FormatException())), Seeded)).Passed);

    [Fact, Spec("ENG-008")]
    public async Task An_assumption_follows_the_test_across_threads()
    {
        var result = await Property.RunAsync(Strategy.Integers(), x => Task.Run(() => Property.Assume(x % 2 == 0)), Seeded);

        Assert.Equal((true, true), (result.Passed, result.Discarded > 0));
    }

    [Fact, Spec("ENG-025")]
    public async Task Blocking_on_a_property_under_a_single_threaded_context_does_not_deadlock()
    {
        var result = await Task.Run(() =>
        {
            SynchronizationContext.SetSynchronizationContext(new BlockedContext());
            return Property.RunAsync(Strategy.Integers(), async _ => await Task.Yield(), Seeded).GetAwaiter().GetResult();
        }).WaitAsync(TimeSpan.FromMinutes(1));

        Assert.Equal(100, result.ExamplesRun);
    }

    [Fact, Spec("ENG-024")]
    public void An_async_void_delegate_is_refused()
    {
        Action<int> body = async _ => await Task.Yield();

        Assert.Throws<ConfigurationException>(() => Property.Check(Strategy.Integers(), body, Seeded));
    }

    [Theory, Spec("ENG-024")]
    [InlineData("Property.Check(s, async x => await Task.Yield())")]
    [InlineData("Property.Run<int>(s, async x => await Task.Yield())")]
    [InlineData("Property.Check(s, x => Task.FromResult(false))")]
    [InlineData("Property.Check(s, x => ValueTask.FromResult(false))")]
    [InlineData("Property.Run(s, x => ValueTask.FromException(new Exception()))")]
    [InlineData("Property.Check(s, x => x.ToString()?.Contains('1'))")]
    public void A_lambda_whose_result_would_be_lost_does_not_compile(string call) => Assert.Equal(["CS0619"], ErrorsOf(call));

    [Theory, Spec("ENG-024")]
    [InlineData("Property.Check(s, x => throw new Exception())")]
    [InlineData("Property.Check(s, x => x.ToString())")]
    [InlineData("Property.CheckAsync(s, async x => { await Task.Yield(); return x > 0; })")]
    public void A_sound_lambda_compiles(string call) => Assert.Empty(ErrorsOf(call));

    private static IEnumerable<string> ErrorsOf(string call) => CSharpCompilation.Create(
            "User",
            [CSharpSyntaxTree.ParseText($"using System; using System.Threading.Tasks; using SpecTest; class C {{ void M(Strategy<int> s) => {call}; }}")],
            new[] { typeof(object).Assembly, System.Reflection.Assembly.Load("System.Runtime"), typeof(Property).Assembly }
                .Select(assembly => MetadataReference.CreateFromFile(assembly.Location)),
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary))
        .GetDiagnostics().Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Select(diagnostic => diagnostic.Id);

    /// <summary>The context of a thread that is blocked: nothing posted to it ever runs.</summary>
    private sealed class BlockedContext : SynchronizationContext
    {
        public override void Post(SendOrPostCallback d, object? state)
        {
        }
    }
}
