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
    public static Task? Then(Task? task, Action check) => Then(task, check, call: null);

    /// <inheritdoc cref="Then(Task, Action)"/>
    public static Task<T>? Then<T>(Task<T>? task, Action<T> check) => Then(task, check, call: null);

    /// <summary>
    /// The same, and the <paramref name="call"/> that <see cref="Leave"/> gave ends before the check.
    /// </summary>
    public static Task? Then(Task? task, Action check, object? call) =>
        task is null ? null : Continue(task, _ => check(), call as ObjectState, TaskExtensions.Unwrap);

    /// <inheritdoc cref="Then(Task, Action, object)"/>
    public static Task<T>? Then<T>(Task<T>? task, Action<T> check, object? call) =>
        task is null ? null : Continue(task, done => check(done.Result), call as ObjectState, TaskExtensions.Unwrap);

    /// <summary>
    /// Takes the thread out of the member that has returned a task. The call is inside its object until the task ends.
    /// </summary>
    /// <param name="owner">The object. Null for a struct, and where nothing will wait for the task.</param>
    /// <param name="task">What the member returned.</param>
    /// <returns>The call, if it is pending.</returns>
    public static object? Leave(object? owner, Task? task)
    {
        var state = owner is null || task is null or { IsCompleted: true } ? null : ObjectState.Of(owner);
        state?.AddPendingCalls(1);
        ThreadCalls.Current.Pop();
        return state;
    }

    private static TTask Continue<TTask>(
        TTask task, Action<TTask> check, ObjectState? call, Func<Task<TTask>, TTask> unwrap)
        where TTask : Task
    {
        var checkedTask = task.ContinueWith(
            _ =>
            {
                call?.AddPendingCalls(-1);
                if (task.Status == TaskStatus.RanToCompletion)
                {
                    check(task);
                }

                return task;
            },
            CancellationToken.None,
            TaskContinuationOptions.ExecuteSynchronously,
            TaskScheduler.Default);

        // Callers may compare a cached task, and can start only the very task that was made.
        var keepsItsTask = checkedTask.Status == TaskStatus.RanToCompletion || task.Status == TaskStatus.Created;
        return keepsItsTask ? task : unwrap(checkedTask);
    }
}
