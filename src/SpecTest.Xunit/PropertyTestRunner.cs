using System.Diagnostics;
using System.Reflection;
using SpecTest.Adapting;
using SpecTest.Printing;
using SpecTest.Running;
using Xunit.Sdk;

namespace SpecTest.Xunit;

/// <summary>Reports a whole property to xunit as one test.</summary>
internal sealed class PropertyTestRunner(
    XunitTest test,
    IMessageBus bus,
    Type testClass,
    object[] constructorArguments,
    MethodInfo testMethod,
    string skipReason,
    IReadOnlyList<BeforeAfterTestAttribute> hooks,
    ExceptionAggregator errors,
    CancellationTokenSource cancellation)
    : XunitTestRunner(test, bus, testClass, constructorArguments, testMethod, [], skipReason, hooks, errors, cancellation)
{
    protected override async Task<Tuple<decimal, string>> InvokeTestAsync(ExceptionAggregator aggregator)
    {
        var started = Stopwatch.GetTimestamp();
        var declaration = TestMethod.GetCustomAttributes<PropertyTestAttribute>().First().Declaration;
        var property = new PropertyMethod(TestClass, TestMethod, declaration);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(CancellationTokenSource.Token);
        var host = new ExampleLifecycle(property, Test, TestClass, TestMethod, ConstructorArguments, BeforeAfterAttributes, stop.Token);
        try
        {
            RefuseDataRows();
            var run = PropertyRun.OnOwnThread(() => property.Run(host));
            var timeout = test.TestCase.Timeout;
            if (timeout > 0 && await Task.WhenAny(run, Task.Delay(timeout, stop.Token)).ConfigureAwait(false) != run)
            {
                await stop.CancelAsync().ConfigureAwait(false);
                aggregator.Add(new TestTimeoutException(timeout));
            }
            else if (await run.ConfigureAwait(false) is { } failure)
            {
                aggregator.Add(failure);
            }
        }
        catch (Exception error)
        {
            aggregator.Add(error is AbortRunException abort ? abort.Reason : error);
        }

        return Tuple.Create((decimal)Stopwatch.GetElapsedTime(started).TotalSeconds, host.Output);
    }

    // Only a theory runs such rows, so here they would look tested and never be.
    private void RefuseDataRows()
    {
        if (TestMethod.CustomAttributes.Concat(TestMethod.GetBaseDefinition().CustomAttributes).FirstOrDefault(data => data.AttributeType.IsAssignableTo(typeof(DataAttribute))) is { } rows)
        {
            throw new ConfigurationException(
                $"{TypeNames.Of(TestClass)}.{TestMethod.Name}: a [PropertyTest] does not run the rows of [{rows.AttributeType.Name.Replace(nameof(Attribute), "", StringComparison.Ordinal)}]. "
                + "Write each row as [Example(...)], or move them to a [Theory].");
        }
    }
}
