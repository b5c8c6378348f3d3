using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SpecTest.Contracts.Runtime;

/// <summary>
/// For generated code only. Notes that this thread is inside an object, which may break its invariant meanwhile.
/// </summary>
/// <remarks>A struct is known by its type's name and its pinned address, and a static class by its name.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct InvariantScope
{
    private readonly ThreadCalls _calls;
    private readonly int _depth;

    private InvariantScope(ThreadCalls calls, int depth) => (_calls, _depth) = (calls, depth);

    /// <summary>Whether a member of the object is running on this thread, however far up its stack.</summary>
    public static bool IsInside(object owner, IntPtr address) => ThreadCalls.Current.Include(owner, address);

    /// <summary>Enters a member of the object, and returns the scope to restore afterwards.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static InvariantScope Enter(object owner, IntPtr address)
    {
        var calls = ThreadCalls.Current;
        var outer = new InvariantScope(calls, calls.Push(owner, address));
        InvariantWatch.OnEntered(owner);
        return outer;
    }

    /// <summary>Makes this scope the current one again.</summary>
    public void Restore() => _calls.PopTo(_depth);
}
