using System.ComponentModel;

namespace SpecTest.Contracts.Runtime;

/// <summary>For generated code only. Names the object whose member this thread is running, which may break its invariant meanwhile.</summary>
/// <remarks>A struct is known by its type's name and its pinned address, and a static class by its name.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct InvariantScope
{
    [ThreadStatic]
    private static object? _currentOwner;

    [ThreadStatic]
    private static IntPtr _currentAddress;

    private readonly object? _owner;
    private readonly IntPtr _address;

    private InvariantScope(object? owner, IntPtr address) => (_owner, _address) = (owner, address);

    /// <summary>Whether the caller is a member of the same object.</summary>
    public static bool IsInside(object owner, IntPtr address) => ReferenceEquals(_currentOwner, owner) && _currentAddress == address;

    /// <summary>Enters a member of the object, and returns the scope to restore afterwards.</summary>
    public static InvariantScope Enter(object owner, IntPtr address)
    {
        var outer = new InvariantScope(_currentOwner, _currentAddress);
        (_currentOwner, _currentAddress) = (owner, address);
        return outer;
    }

    /// <summary>Makes this scope the current one again.</summary>
    public void Restore() => (_currentOwner, _currentAddress) = (_owner, _address);
}
