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
    private volatile bool _wasEntered;

    private InvariantWatch(object owner) => _owner = owner;

    /// <summary>Starts to watch the object. Null when its invariant is not to be judged now.</summary>
    public static InvariantWatch? Begin(object owner)
    {
        if (ObjectState.Find(owner) is { HasEnded: true } || IsBusy(owner))
        {
            return null;
        }

        var watch = new InvariantWatch(owner);
        lock (s_gate)
        {
            s_open = [.. s_open ?? [], watch];
        }

        // After this, a thread has either shown that it is inside, or will see the watch when it enters.
        (s_flushAllThreads.Value ?? StopAllThreads)();
        if (!IsBusy(owner))
        {
            return watch;
        }

        watch.End();
        return null;
    }

    /// <summary>Notes that <c>Dispose</c> has broken the invariant, which then no longer binds the object.</summary>
    public static void NoteEnd(object owner) => ObjectState.Of(owner).HasEnded = true;

    /// <summary>Whether a violation of the object's invariant has been told already.</summary>
    public static bool WasReported(object owner) => ObjectState.Find(owner) is { WasReported: true };

    /// <summary>Stops watching.</summary>
    /// <param name="hasFailed">Whether the invariant failed again.</param>
    /// <returns>Whether that failure counts.</returns>
    public bool End(bool hasFailed)
    {
        End();
        if (!hasFailed || _wasEntered)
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

    private static void StopAllThreads() => GC.Collect(0);

    private void End()
    {
        lock (s_gate)
        {
            s_open = Array.FindAll(s_open!, watch => watch != this) is { Length: > 0 } rest ? rest : null;
        }
    }
}
