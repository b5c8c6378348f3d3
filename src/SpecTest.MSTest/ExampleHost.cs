using System.Diagnostics;
using System.Reflection;
using System.Runtime.ExceptionServices;
using SpecTest.Adapting;
using SpecTest.Running;

namespace SpecTest.MSTest;

/// <summary>Runs each example as MSTest runs a data row: a new instance, its initialize and clean-up methods, and the <c>[Timeout]</c>.</summary>
[StackTraceHidden]
internal sealed class ExampleHost(ITestMethod test) : IExampleHost
{
    // Early versions give each result all that the test has written so far.
    private static readonly bool s_repeatsOutput =
        typeof(TestResult).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion is ['4', '.', '0' or '1' or '2', '.', ..];

    private readonly OutputLog _output = new();
    private readonly string[] _written = ["", "", ""];

    public string? WhyOneAtATime => "MSTest keeps the state of a test in one place. Call Property.Check from a [TestMethod]";

    public string Output => _output.ToString();

    /// <summary>The files that the last example attached.</summary>
    public IList<string>? Files { get; private set; }

    public void Write(string line) => _output.AddOwn(line);

    public void BeginReport() => _output.DropExamples();

    public bool Run(object?[] arguments)
    {
        var (outer, watcher) = (SynchronizationContext.Current, new AsyncVoidWatcher());
        SynchronizationContext.SetSynchronizationContext(watcher);
        try
        {
            var result = test.InvokeAsync(arguments!).GetAwaiter().GetResult();
            Keep(result);
            var failure = result.Outcome == UnitTestOutcome.Passed
                ? null
                : CauseOf(result.TestFailureException ?? new InvalidOperationException($"MSTest says: {result.Outcome}"));
            if (failure is null || FrameworkSignals.IsSkip(failure))
            {
                watcher.Wait();
            }

            if (failure is not null)
            {
                ExceptionDispatchInfo.Throw(failure);
            }

            return true;
        }
        finally
        {
            SynchronizationContext.SetSynchronizationContext(outer);
        }
    }

    // MSTest wraps what the user's code threw, and joins the test's failure with the clean-up's. A wrapper with nothing in it
    // is a verdict of its own, such as a timeout, after which the test's context is of no use to another example.
    private static Exception CauseOf(Exception failure) => failure switch
    {
        AggregateException joined => joined.InnerExceptions.Select(CauseOf).Aggregate(FrameworkSignals.Graver),
        _ when failure.GetType().Name != "TestFailedException" => failure,
        _ => failure.InnerException ?? new AbortRunException(new OperationCanceledException(failure.Message)),
    };

    private void Keep(TestResult result)
    {
        _output.AddExample(Fresh(0, result.LogOutput) + Fresh(1, result.LogError) + Fresh(2, result.DebugTrace) + result.TestContextMessages);
        Files = result.ResultFiles;
    }

    private string Fresh(int stream, string? text)
    {
        var earlier = _written[stream];
        var all = _written[stream] = text ?? "";
        return s_repeatsOutput && all.StartsWith(earlier, StringComparison.Ordinal) ? all[earlier.Length..] : all;
    }
}
