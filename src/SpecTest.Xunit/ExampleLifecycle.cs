using System.Diagnostics;
using System.Reflection;
using System.Runtime.ExceptionServices;
using SpecTest.Adapting;
using SpecTest.Running;
using Xunit;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace SpecTest.Xunit;

/// <summary>
/// Gives each example what xunit gives a test, in xunit's order: constructor, <see cref="IAsyncLifetime"/>, the
/// before and after attributes, disposal. xunit's own invoker would cost more than most examples do.
/// </summary>
[StackTraceHidden]
internal sealed class ExampleLifecycle(
    PropertyMethod property,
    ITest test,
    Type testClass,
    MethodInfo method,
    object[] constructorArguments,
    IReadOnlyList<BeforeAfterTestAttribute> hooks,
    CancellationToken cancellation) : IExampleHost
{
    private readonly OutputLog _output = new();
    private readonly int _outputHelper = Array.FindIndex(constructorArguments, argument => argument is TestOutputHelper or Func<TestOutputHelper>);
    private AsyncVoidWatcher? _idleWatcher;

    public string Output => _output.ToString();

    private ConstructorInvoker Constructor => field ??= ConstructorInvoker.Create(testClass.GetConstructors().Single());

    public void Write(string line) => _output.AddOwn(line);

    public void BeginReport() => _output.DropExamples();

    public bool Run(object?[] arguments)
    {
        if (cancellation.IsCancellationRequested)
        {
            throw new AbortRunException(new OperationCanceledException("The test run was cancelled.", cancellation));
        }

        // An example that hangs keeps its watcher.
        var (outer, watcher) = (SynchronizationContext.Current, _idleWatcher ?? new());
        _idleWatcher = null;
        SynchronizationContext.SetSynchronizationContext(watcher);
        var helper = _outputHelper < 0 ? null : new TestOutputHelper();
        helper?.Initialize(SilentBus.Instance, test);
        try
        {
            return RunInstance(Construct(helper), arguments, watcher);
        }
        finally
        {
            _output.AddExample(helper?.Output);
            SynchronizationContext.SetSynchronizationContext(outer);
            _idleWatcher = watcher;
        }
    }

    /// <summary>Every clean-up step runs, and none hides the test's own failure.</summary>
    private static void CleanUp<T>(T subject, Action<T> step, ref Exception? first)
    {
        try
        {
            step(subject);
        }
        catch (Exception error)
        {
            first ??= error;
        }
    }

    private object? Construct(TestOutputHelper? helper) => method.IsStatic
        ? null
        : Constructor.Invoke((helper is null ? constructorArguments : [.. constructorArguments[.._outputHelper], helper, .. constructorArguments[(_outputHelper + 1)..]]).AsSpan()!);

    private bool RunInstance(object? instance, object?[] arguments, AsyncVoidWatcher watcher)
    {
        var (holds, isInitialized, hooksBegun) = (false, false, 0);
        Exception? failure = null;
        try
        {
            (instance as IAsyncLifetime)?.InitializeAsync().GetAwaiter().GetResult();
            isInitialized = true;
            for (; hooksBegun < hooks.Count; hooksBegun++)
            {
                hooks[hooksBegun].Before(method);
            }

            holds = property.Invoke(instance, arguments);
        }
        catch (Exception error)
        {
            failure = error;
        }

        CleanUp(watcher, static watcher => watcher.Wait(), ref failure);
        while (hooksBegun > 0)
        {
            CleanUp((Hook: hooks[--hooksBegun], Method: method), static pair => pair.Hook.After(pair.Method), ref failure);
        }

        if (isInitialized && instance is IAsyncLifetime lifetime)
        {
            CleanUp(lifetime, static lifetime => lifetime.DisposeAsync().GetAwaiter().GetResult(), ref failure);
        }

        if (instance is IDisposable disposable)
        {
            CleanUp(disposable, static disposable => disposable.Dispose(), ref failure);
        }

        if (failure is not null)
        {
            ExceptionDispatchInfo.Throw(failure);
        }

        return holds;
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
