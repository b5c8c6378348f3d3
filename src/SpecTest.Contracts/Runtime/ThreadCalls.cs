using System.Runtime.CompilerServices;

namespace SpecTest.Contracts.Runtime;

/// <summary>
/// The objects that one thread is inside. Only that thread writes here, with no lock and no atomic instruction, which
/// would cost more than a passing check may. Other threads read it only once an invariant has failed.
/// </summary>
internal sealed class ThreadCalls
{
    private static readonly List<WeakReference<ThreadCalls>> s_all = [];

    [ThreadStatic]
    private static ThreadCalls? s_current;

    private volatile Call[] _calls = new Call[16];
    private volatile int _depth;

    public static ThreadCalls Current => s_current ?? Register();

    public static bool OthersInclude(object owner)
    {
        lock (s_all)
        {
            return s_all.Exists(thread =>
                thread.TryGetTarget(out var calls) && calls != s_current && calls.Include(owner, address: null));
        }
    }

    /// <summary>With no address, any struct of that type counts.</summary>
    public bool Include(object owner, IntPtr? address)
    {
        // The depth is read first, since the array only ever grows.
        var depth = _depth;
        var calls = _calls;
        for (var i = 0; i < depth; i++)
        {
            if (ReferenceEquals(calls[i].Owner, owner) && calls[i].Address == (address ?? calls[i].Address))
            {
                return true;
            }
        }

        return false;
    }

    /// <returns>The depth before.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Push(object owner, IntPtr address)
    {
        var depth = _depth;
        var calls = depth < _calls.Length ? _calls : Grow();
        calls[depth] = new Call(owner, address);
        _depth = depth + 1;
        return depth;
    }

    public void Pop() => PopTo(_depth - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PopTo(int depth)
    {
        // An async body leaves its scope before it returns, and again when it does.
        if (depth < _depth)
        {
            _depth = depth;
            _calls[depth] = default;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ThreadCalls Register()
    {
        var calls = s_current = new ThreadCalls();
        lock (s_all)
        {
            s_all.RemoveAll(thread => !thread.TryGetTarget(out _));
            s_all.Add(new(calls));
        }

        return calls;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Call[] Grow()
    {
        var larger = new Call[2 * _calls.Length];
        _calls.CopyTo(larger, 0);
        return _calls = larger;
    }

    private readonly struct Call(object owner, IntPtr address)
    {
        public readonly object? Owner = owner;
        public readonly IntPtr Address = address;
    }
}
