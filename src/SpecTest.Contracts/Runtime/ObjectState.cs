using System.Runtime.CompilerServices;

namespace SpecTest.Contracts.Runtime;

/// <summary>
/// What is known of an object beyond its fields. It is kept beside the object, and only for one that needs it: a field
/// of ours would show in serializers and in equality by reflection, and be copied by <c>MemberwiseClone</c>.
/// </summary>
internal sealed class ObjectState
{
    private static readonly ConditionalWeakTable<object, ObjectState> s_all = new();

    private int _pendingCalls;

    /// <summary>Whether a member has returned a task that has not ended.</summary>
    public bool HasPendingCall => Volatile.Read(ref _pendingCalls) > 0;

    public bool WasDisposedOf { get; set; }

    /// <summary>Whether disposing of it broke its invariant.</summary>
    public bool HasEnded { get; set; }

    /// <summary>Whether a violation of its invariant has been told.</summary>
    public bool WasReported { get; set; }

    public static ObjectState Of(object owner) => s_all.GetValue(owner, static _ => new ObjectState());

    public static ObjectState? Find(object owner) => s_all.TryGetValue(owner, out var state) ? state : null;

    public void AddPendingCalls(int count) => Interlocked.Add(ref _pendingCalls, count);
}
