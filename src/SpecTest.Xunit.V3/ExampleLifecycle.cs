using System.Diagnostics;
using System.Reflection;
using SpecTest.Adapting;
using SpecTest.Running;
using Xunit;
using Xunit.Sdk;
using Xunit.v3;

namespace SpecTest.Xunit.V3;

/// <summary>Gives each example what xunit gives a test: a context, constructor, <see cref="IAsyncLifetime"/>, the before and after attributes, disposal.</summary>
[StackTraceHidden]
internal sealed class ExampleLifecycle(PropertyMethod property, IXunitTest test, Type testClass, ITestContext whole)
    : InstanceHost(property, test.TestMethod.BeforeAfterTestAttributes.Count, whole.CancellationToken)
{
    private readonly IBeforeAfterTestAttribute[] _hooks = [.. test.TestMethod.BeforeAfterTestAttributes];
    private readonly MethodInfo _method = test.TestMethod.Method;
    private readonly CancellationToken _cancellation = whole.CancellationToken;

    // Examples may run side by side, each on one thread from start to end.
    [ThreadStatic]
    private static IDisposable? s_cleaningUp;

    private ConstructorInfo Constructor => field ??= testClass.GetConstructors().Single();

    protected override bool RunExample(object?[] arguments, AsyncVoidWatcher watcher)
    {
        var helper = new TestOutputHelper();
        helper.Initialize(SilentBus.Instance, test);

        // xunit refuses a second attachment of one name, so the test keeps those of its last example.
        (whole.Attachments as IDictionary<string, TestAttachment>)?.Clear();
        using var constructing = NewContext(null, null, helper);
        try
        {
            var instance = _method.IsStatic ? null : Construct(helper);
            using var running = NewContext(instance, null);
            return RunInstance(instance, arguments, watcher);
        }
        catch (Exception error) when (!FrameworkSignals.IsSkip(error) && IsSkip(error))
        {
            throw new AbortRunException(error);
        }
        finally
        {
            Interlocked.Exchange(ref s_cleaningUp, null)?.Dispose();
            Output.AddExample(helper.Output);
        }
    }

    protected override void Initialize(object? instance) => (instance as IAsyncLifetime)?.InitializeAsync().AsTask().GetAwaiter().GetResult();

    protected override void Before(int hook) => _hooks[hook].Before(_method, test);

    protected override void Ended(object? instance, bool holds, Exception? failure) => s_cleaningUp = NewContext(instance, failure is not null && IsSkip(failure)
        ? TestResultState.ForSkipped()
        : TestResultState.FromException(0, failure ?? (holds ? null : new PropertyFailedException("The property returned false."))));

    protected override void After(int hook) => _hooks[hook].After(_method, test);

    protected override void Uninitialize(object? instance)
    {
        if (instance is IAsyncDisposable disposable)
        {
            disposable.DisposeAsync().AsTask().GetAwaiter().GetResult();
        }
    }

    // As in xunit.v3, a class that can be disposed in both ways is disposed asynchronously only.
    protected override void Release(object? instance)
    {
        if (instance is IDisposable disposable and not IAsyncDisposable)
        {
            disposable.Dispose();
        }
    }

    private static string DescribeMissing(Type type, IReadOnlyCollection<ParameterInfo> missing) =>
        $"No fixture matches these parameters of the constructor of {type.Name}: {string.Join(", ", missing.Select(parameter => parameter.Name))}";

    private bool IsSkip(Exception error) =>
        ((XunitTestCase)test.TestCase).SkipExceptions?.Contains(error.GetType()) == true
            || Fault.MessageOf(error).StartsWith(DynamicSkipToken.Value, StringComparison.Ordinal);

    // A context has a token source linked to the test's, which keeps it alive until it is disposed.
    private IDisposable? NewContext(object? instance, TestResultState? state, ITestOutputHelper? helper = null)
    {
        TestContext.SetForTest(test, TestEngineStatus.Running, _cancellation, state, helper, instance);
        return TestContext.Current as IDisposable;
    }

    private object Construct(ITestOutputHelper helper) =>
        TypeActivator.Current.CreateInstance(Constructor, [.. Constructor.GetParameters().Select(parameter => ArgumentFor(parameter, helper))], DescribeMissing);

    private object? ArgumentFor(ParameterInfo parameter, ITestOutputHelper helper) =>
        parameter.ParameterType == typeof(ITestOutputHelper) ? helper
        : parameter.ParameterType == typeof(ITestContextAccessor) ? CurrentContext.Instance
        : whole.GetFixture(parameter.ParameterType).AsTask().GetAwaiter().GetResult() ?? (parameter.HasDefaultValue ? parameter.DefaultValue : Missing.Value);

    private sealed class CurrentContext : ITestContextAccessor
    {
        public static CurrentContext Instance { get; } = new();

        public ITestContext Current => TestContext.Current;
    }

    private sealed class SilentBus : IMessageBus
    {
        public static SilentBus Instance { get; } = new();

        public bool QueueMessage(IMessageSinkMessage message) => true;

        public void Dispose()
        {
        }
    }
}
