using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SpecTest.Contracts.Runtime;

/// <summary>For generated code only. Names the object whose member this thread is running, which may break its invariant meanwhile.</summary>
/// <remarks>A struct is known by its type's name and its pinned address, and a static class by its name.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct InvariantScope
{
    [ThreadStatic]
    private static Current? _ofThread;

    private readonly Current _current;
    private readonly object? _owner;
    private readonly IntPtr _address;

    private InvariantScope(Current current) => (_current, _owner, _address) = (current, current.Owner, current.Address);

    /// <summary>Whether the caller is a member of the same object.</summary>
    public static bool IsInside(object owner, IntPtr address) => _ofThread is { } current && ReferenceEquals(current.Owner, owner) && current.Address == address;

    /// <summary>Enters a member of the object, and returns the scope to restore afterwards.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static InvariantScope Enter(object owner, IntPtr address)
    {
        var current = _ofThread ??= new Current();
        var outer = new InvariantScope(current);
        (current.Owner, current.Address) = (owner, address);
        return outer;
    }

    /// <summary>Makes this scope the current one again.</summary>
    public void Restore() => (_current.Owner, _current.Address) = (_owner, _address);

    /// <summary>One object for a thread, so that a call looks its thread up only once.</summary>
    private sealed class Current
    {
        public object? Owner { get; set; }

        public IntPtr Address { get; set; }
    }
}
