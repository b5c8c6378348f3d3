using System.ComponentModel;

namespace SpecTest.Contracts.Runtime;

/// <summary>For generated code only. Checks a task when it succeeds.</summary>
/// <remarks>
/// A continuation, unlike <c>await</c>, keeps every exception of a faulted task, needs no synchronization context, and runs on the
/// thread that completed the task, before the state that the conditions read can move on.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Completion
{
    /// <summary>A task that ends as <paramref name="task"/> does, or with what <paramref name="check"/> throws.</summary>
    public static Task? Then(Task? task, Action check) => task is null ? null : Continue(task, _ => check()).Unwrap();

    /// <inheritdoc cref="Then(Task, Action)"/>
    public static Task<T>? Then<T>(Task<T>? task, Action<T> check) => task is null ? null : Continue(task, done => check(done.Result)).Unwrap();

    private static Task<TTask> Continue<TTask>(TTask task, Action<TTask> check)
        where TTask : Task
    {
        return task.ContinueWith(
            _ =>
            {
                if (task.Status == TaskStatus.RanToCompletion)
                {
                    check(task);
                }

                return task;
            },
            CancellationToken.None,
            TaskContinuationOptions.ExecuteSynchronously,
            TaskScheduler.Default);
    }
}
