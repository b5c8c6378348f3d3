using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SpecTest.Contracts.Runtime;

/// <summary>
/// For generated code only. Tells a broken invariant from one that was read while another call was at work. Checks run
/// outside the object's own lock. So one that fails is evaluated again, and counts only if no call was inside
/// meanwhile.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class InvariantWatch
{
    private static readonly object s_gate = new();

    // .NET Standard does not have this method, but every runtime since .NET Core 2.0 does.
    private static readonly Lazy<Action?> s_flushAllThreads = new(() => typeof(Interlocked)
        .GetMethod("MemoryBarrierProcessWide")?.CreateDelegate(typeof(Action)) as Action);

    private static volatile InvariantWatch[]? s_open;

    private readonly object _owner;
    private readonly object?[] _locks;
    private volatile bool _wasEntered;

    private InvariantWatch(object owner, object?[] locks) => (_owner, _locks) = (owner, locks);

    /// <summary>Starts to watch the object. Null when its invariant is not to be judged now.</summary>
    /// <param name="owner">The object.</param>
    /// <param name="onEntry">Whether the invariant was false before the member ran.</param>
    /// <param name="locks">What it locks, and its semaphores of one place. Whoever holds one is inside it too.</param>
    public static InvariantWatch? Begin(object owner, bool onEntry, params object?[] locks)
    {
        // The work of Dispose may have gone on after it returned.
        if (onEntry && ObjectState.Find(owner) is { WasDisposedOf: true } disposed)
        {
            disposed.HasEnded = true;
        }

        if (ObjectState.Find(owner) is { HasEnded: true } || IsBusy(owner) || Array.Exists(locks, IsHeld))
        {
            return null;
        }

        var watch = new InvariantWatch(owner, locks);
        lock (s_gate)
        {
            s_open = [.. s_open ?? [], watch];
        }

        // After this, a thread has either shown that it is inside, or will see the watch when it enters.
        (s_flushAllThreads.Value ?? StopAllThreads)();
        if (!IsBusy(owner) && ObjectState.Find(owner) is not { HasEnded: true })
        {
            return watch;
        }

        watch.End();
        return null;
    }

    /// <summary>
    /// Notes that the object was disposed of. A pool may use it again, for as long as its invariant holds.
    /// </summary>
    public static void NoteDisposal(object owner, bool isBroken)
    {
        var state = ObjectState.Of(owner);
        state.WasDisposedOf = true;
        state.HasEnded |= isBroken;
    }

    /// <summary>Whether a violation of the object's invariant has been told already.</summary>
    public static bool WasReported(object owner) => ObjectState.Find(owner) is { WasReported: true };

    /// <summary>Stops watching.</summary>
    /// <param name="hasFailed">Whether the invariant failed again.</param>
    /// <returns>Whether that failure counts.</returns>
    public bool End(bool hasFailed)
    {
        End();
        if (!hasFailed || _wasEntered || Array.Exists(_locks, IsHeld))
        {
            return false;
        }

        ObjectState.Of(_owner).WasReported = true;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void OnEntered(object owner)
    {
        if (s_open is { } open)
        {
            Disturb(open, owner);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Disturb(InvariantWatch[] open, object owner)
    {
        // A condition may call the object's own members.
        if (Evaluation.IsRunning)
        {
            return;
        }

        foreach (var watch in open.Where(watch => ReferenceEquals(watch._owner, owner)))
        {
            watch._wasEntered = true;
        }

        Interlocked.MemoryBarrier();
    }

    // Threads come first, since a call that returns a task is pending before it leaves its thread.
    private static bool IsBusy(object owner) =>
        ThreadCalls.OthersInclude(owner) || ObjectState.Find(owner) is { HasPendingCall: true };

    /// <summary>A lock of this thread's is not counted: a caller may take it around each call.</summary>
    private static bool IsHeld(object? gate)
    {
        if (gate is SemaphoreSlim semaphore)
        {
            return semaphore.CurrentCount == 0;
        }

        if (gate is null || Monitor.IsEntered(gate))
        {
            return false;
        }

        if (!Monitor.TryEnter(gate))
        {
            return true;
        }

        Monitor.Exit(gate);
        return false;
    }

    private static void StopAllThreads() => GC.Collect(0);

    private void End()
    {
        lock (s_gate)
        {
            s_open = Array.FindAll(s_open!, watch => watch != this) is { Length: > 0 } rest ? rest : null;
        }
    }
}
