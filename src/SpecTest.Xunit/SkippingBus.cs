using Xunit.Abstractions;
using Xunit.Sdk;

namespace SpecTest.Xunit;

/// <summary>xunit 2 cannot skip a test that has begun, so the pass that it reports for one is rewritten.</summary>
internal sealed class SkippingBus(IMessageBus inner) : IMessageBus
{
    /// <summary>Why the property skipped itself, if it did.</summary>
    public string? Reason { get; set; }

    public bool QueueMessage(IMessageSinkMessage message) =>
        inner.QueueMessage(Reason is not null && message is ITestPassed passed ? new TestSkipped(passed.Test, Reason) : message);

    public void Dispose()
    {
    }
}
