using Xunit.Abstractions;
using Xunit.Sdk;

namespace SpecTest.Xunit;

internal sealed class PropertyTestCase : XunitTestCase
{
    [Obsolete("For xunit's deserializer only.")]
    public PropertyTestCase()
    {
    }

    public PropertyTestCase(IMessageSink diagnostics, TestMethodDisplay display, TestMethodDisplayOptions displayOptions, ITestMethod testMethod)
        : base(diagnostics, display, displayOptions, testMethod)
    {
    }

    public override Task<RunSummary> RunAsync(
        IMessageSink diagnosticMessageSink, IMessageBus messageBus, object[] constructorArguments, ExceptionAggregator aggregator,
            CancellationTokenSource cancellationTokenSource) =>
        new CaseRunner(this, constructorArguments, messageBus, aggregator, cancellationTokenSource).RunAsync();

    // xunit makes its generic methods concrete, and names a test, from arguments that a property does not have.
    protected override string GetDisplayName(IAttributeInfo factAttribute, string displayName) => displayName;

    private sealed class CaseRunner(PropertyTestCase test, object[] constructorArguments, IMessageBus bus, ExceptionAggregator errors,
        CancellationTokenSource cancellation)
        : XunitTestCaseRunner(test, test.DisplayName, test.SkipReason, constructorArguments, [], bus, errors, cancellation)
    {
        protected override async Task<RunSummary> RunTestAsync()
        {
            using var skipping = new SkippingBus(MessageBus);
            var summary = await new PropertyTestRunner(
                new XunitTest(TestCase, DisplayName),
                skipping,
                TestClass,
                ConstructorArguments,
                TestMethod,
                SkipReason,
                BeforeAfterAttributes,
                new ExceptionAggregator(Aggregator),
                CancellationTokenSource).RunAsync().ConfigureAwait(false);
            summary.Skipped += skipping.Reason is null ? 0 : 1;
            return summary;
        }
    }
}
