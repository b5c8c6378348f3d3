using System.Diagnostics;
using System.Reflection;
using SpecTest.Adapting;
using Xunit;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace SpecTest.Xunit;

/// <summary>Gives each example what xunit gives a test: constructor, <see cref="IAsyncLifetime"/>, the before and after attributes, disposal.</summary>
[StackTraceHidden]
internal sealed class ExampleLifecycle(
    PropertyMethod property,
    ITest test,
    Type testClass,
    MethodInfo method,
    object[] constructorArguments,
    IReadOnlyList<BeforeAfterTestAttribute> hooks,
    CancellationToken cancellation) : InstanceHost(property, hooks.Count, cancellation)
{
    private readonly int _outputHelper = Array.FindIndex(constructorArguments, argument => argument is TestOutputHelper or Func<TestOutputHelper>);

    private ConstructorInvoker Constructor => field ??= ConstructorInvoker.Create(testClass.GetConstructors().Single());

    protected override bool RunExample(object?[] arguments, AsyncVoidWatcher watcher)
    {
        var helper = _outputHelper < 0 ? null : new TestOutputHelper();
        helper?.Initialize(SilentBus.Instance, test);
        try
        {
            return RunInstance(Construct(helper), arguments, watcher);
        }
        finally
        {
            Output.AddExample(helper?.Output);
        }
    }

    protected override void Initialize(object? instance) => (instance as IAsyncLifetime)?.InitializeAsync().GetAwaiter().GetResult();

    protected override void Before(int hook) => hooks[hook].Before(method);

    protected override void After(int hook) => hooks[hook].After(method);

    protected override void Uninitialize(object? instance) => (instance as IAsyncLifetime)?.DisposeAsync().GetAwaiter().GetResult();

    protected override void Release(object? instance) => (instance as IDisposable)?.Dispose();

    private object? Construct(TestOutputHelper? helper) => method.IsStatic
        ? null
        : Constructor.Invoke((helper is null
            ? constructorArguments
            : [.. constructorArguments[.._outputHelper], helper, .. constructorArguments[(_outputHelper + 1)..]]).AsSpan()!);

    private sealed class SilentBus : IMessageBus
    {
        public static SilentBus Instance { get; } = new();

        public bool QueueMessage(IMessageSinkMessage message) => true;

        public void Dispose()
        {
        }
    }
}
