using System.Collections.Concurrent;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace SpecTest.Xunit.Tests.Support;

/// <summary>Discovers and runs a sample class's tests with xunit's own machinery, inside this process.</summary>
internal static class Xunit2
{
    public static IXunitTestCase Discover<TClass>(string method)
    {
        var assembly = new TestAssembly(Reflector.Wrap(typeof(TClass).Assembly));
        var testClass = new TestClass(new TestCollection(assembly, null, "samples"), Reflector.Wrap(typeof(TClass)));
        using var discoverer = new Discoverer(assembly.Assembly);
        return discoverer.Find(new TestMethod(testClass, Reflector.Wrap(typeof(TClass).GetMethod(method))));
    }

    /// <summary>Runs one test. Its class may take a <see cref="Log"/>, which is then a collection fixture.</summary>
    public static async Task<SampleRun> Run<TClass>(string method)
    {
        var (test, bus, log) = (Discover<TClass>(method), new Bus(), new Log());
        using var cancellation = new CancellationTokenSource();
        await new XunitTestClassRunner(
            test.TestMethod.TestClass,
            Reflector.Wrap(typeof(TClass)),
            [test],
            new NullMessageSink(),
            bus,
            new DefaultTestCaseOrderer(new NullMessageSink()),
            new ExceptionAggregator(),
            cancellation,
            new Dictionary<Type, object> { [typeof(Log)] = log }).RunAsync();
        return new(bus.Messages.OfType<ITestResultMessage>().Single(), [.. log]);
    }

    private sealed class Discoverer(IAssemblyInfo assembly) : XunitTestFrameworkDiscoverer(assembly, new NoSources(), new NullMessageSink())
    {
        public IXunitTestCase Find(ITestMethod method)
        {
            using var bus = new Bus();
            FindTestsForMethod(method, includeSourceInformation: false, bus, new Options());
            return (IXunitTestCase)bus.Messages.OfType<ITestCaseDiscoveryMessage>().Single().TestCase;
        }
    }

    private sealed class NoSources : global::Xunit.LongLivedMarshalByRefObject, ISourceInformationProvider
    {
        public ISourceInformation? GetSourceInformation(ITestCase testCase) => null;

        public void Dispose()
        {
        }
    }

    private sealed class Bus : IMessageBus
    {
        public ConcurrentQueue<IMessageSinkMessage> Messages { get; } = [];

        public bool QueueMessage(IMessageSinkMessage message)
        {
            Messages.Enqueue(message);
            return true;
        }

        public void Dispose()
        {
        }
    }

    private sealed class Options : ITestFrameworkDiscoveryOptions
    {
        public TValue GetValue<TValue>(string name) => default!;

        public void SetValue<TValue>(string name, TValue value) => throw new NotSupportedException();
    }
}

internal sealed class Log : ConcurrentQueue<string>;

internal sealed record SampleRun(ITestResultMessage Result, List<string> Log)
{
    public string Outcome => Result switch
    {
        ITestFailed failed => failed.Messages[0],
        ITestSkipped skipped => "skipped: " + skipped.Reason,
        _ => "passed",
    };
}
