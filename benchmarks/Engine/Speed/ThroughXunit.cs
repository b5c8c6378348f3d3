using BenchmarkDotNet.Attributes;
using SpecTest;
using Xunit;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace Benchmarks.Speed;

/// <summary>The cost of an example when xunit runs an attributed method with a record argument.</summary>
public class ThroughXunit
{
    private const int Examples = 5_000;

    [Benchmark(OperationsPerInvoke = Examples)]
    public void SpecTest() => Run(nameof(Tests.Ours));

    [Benchmark(OperationsPerInvoke = Examples, Baseline = true)]
    public void FsCheckXunit() => Run(nameof(Tests.Theirs));

    private static void Run(string name)
    {
        var sink = new NullMessageSink();
        var testClass = new TestClass(new TestCollection(new TestAssembly(Reflector.Wrap(typeof(Tests).Assembly)), null, ""), Reflector.Wrap(typeof(Tests)));
        var method = new TestMethod(testClass, Reflector.Wrap(typeof(Tests).GetMethod(name)));
        var fact = method.Method.GetCustomAttributes(typeof(FactAttribute)).Single();
        var discoverer = fact.GetCustomAttributes(typeof(XunitTestCaseDiscovererAttribute)).First().GetConstructorArguments().ToList();
        var test = ExtensibilityPointFactory.GetXunitTestCaseDiscoverer(sink, Type.GetType($"{discoverer[0]}, {discoverer[1]}")).Discover(new NoOptions(), method, fact).Single();
        using var bus = new SynchronousMessageBus(sink);
        using var cancellation = new CancellationTokenSource();
        if (test.RunAsync(sink, bus, [], new ExceptionAggregator(), cancellation).GetAwaiter().GetResult() is not { Total: 1, Failed: 0, Skipped: 0 })
        {
            throw new InvalidOperationException($"{name} did not pass.");
        }
    }

    public class Tests
    {
        private Customer? _last;

        [PropertyTest(MaxExamples = Examples)]
        public bool Ours(Customer customer) => (_last = customer) == _last;

        [FsCheck.Xunit.Property(MaxTest = Examples, QuietOnSuccess = true)]
        public bool Theirs(Customer customer) => (_last = customer) == _last;
    }

    private sealed class NoOptions : ITestFrameworkDiscoveryOptions
    {
        public TValue GetValue<TValue>(string name) => default!;

        public void SetValue<TValue>(string name, TValue value) => throw new NotSupportedException();
    }
}
