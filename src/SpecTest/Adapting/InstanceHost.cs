using System.Diagnostics;
using System.Runtime.ExceptionServices;
using SpecTest.Running;

namespace SpecTest.Adapting;

/// <summary>
/// For an adapter that takes each example through its framework's life cycle itself: construct, initialize, the hooks
/// before, the test, the hooks after, dispose. The framework's own invoker would cost more than most examples do.
/// </summary>
[StackTraceHidden]
internal abstract class InstanceHost(PropertyMethod property, int hookCount, CancellationToken cancellation) : IExampleHost
{
    private AsyncVoidWatcher? _idleWatcher;
    private bool _isReporting;

    public OutputLog Output { get; } = new();

    public void Write(string line) => Output.AddOwn(line);

    public void BeginReport()
    {
        _isReporting = true;
        Output.DropExamples();
    }

    public bool Run(object?[] arguments)
    {
        // A failure that was found in time is still told and stored.
        if (cancellation.IsCancellationRequested && !_isReporting)
        {
            throw new AbortRunException(new OperationCanceledException("The test run was cancelled.", cancellation));
        }

        // An example that hangs keeps its watcher.
        var (outer, watcher) = (SynchronizationContext.Current, Interlocked.Exchange(ref _idleWatcher, null) ?? new());
        SynchronizationContext.SetSynchronizationContext(watcher);
        try
        {
            return RunExample(arguments, watcher);
        }
        catch (OperationCanceledException stop) when (cancellation.IsCancellationRequested)
        {
            throw new AbortRunException(stop);
        }
        finally
        {
            SynchronizationContext.SetSynchronizationContext(outer);
            _idleWatcher = watcher;
        }
    }

    /// <summary>Makes the instance, calls <see cref="RunInstance"/>, and adds what the example wrote to <see cref="Output"/>.</summary>
    protected abstract bool RunExample(object?[] arguments, AsyncVoidWatcher watcher);

    protected abstract void Initialize(object? instance);

    protected abstract void Before(int hook);

    protected abstract void After(int hook);

    /// <summary>Undoes <see cref="Initialize"/>, if that succeeded.</summary>
    protected abstract void Uninitialize(object? instance);

    /// <summary>Runs last, whatever happened.</summary>
    protected abstract void Release(object? instance);

    /// <summary>The test is over, and the clean-up is about to begin.</summary>
    protected virtual void Ended(object? instance, bool holds, Exception? failure)
    {
    }

    protected bool RunInstance(object? instance, object?[] arguments, AsyncVoidWatcher watcher)
    {
        var (holds, isInitialized, hooksBegun) = (false, false, 0);
        Exception? failure = null;
        try
        {
            Initialize(instance);
            isInitialized = true;
            for (; hooksBegun < hookCount; hooksBegun++)
            {
                Before(hooksBegun);
            }

            holds = property.Invoke(instance, arguments);
        }
        catch (Exception error)
        {
            failure = error;
        }

        var returnedFalse = failure is null && !holds;
        CleanUp(watcher, static (_, watcher) => watcher.Wait(), ref failure);
        Ended(instance, holds, failure);
        while (hooksBegun > 0)
        {
            CleanUp(--hooksBegun, static (host, hook) => host.After(hook), ref failure);
        }

        if (isInitialized)
        {
            CleanUp(instance, static (host, instance) => host.Uninitialize(instance), ref failure);
        }

        CleanUp(instance, static (host, instance) => host.Release(instance), ref failure);
        if (failure is not null && !(returnedFalse && FrameworkSignals.IsSkip(failure)))
        {
            ExceptionDispatchInfo.Throw(failure);
        }

        return holds;
    }

    /// <summary>Every clean-up step runs, and none hides the test's own failure.</summary>
    private void CleanUp<T>(T subject, Action<InstanceHost, T> step, ref Exception? first)
    {
        try
        {
            step(this, subject);
        }
        catch (Exception error)
        {
            first = FrameworkSignals.Graver(first, error);
        }
    }
}
