using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SpecTest.Derivation;

/// <summary>
/// Tells whether a call has recursed deeply, since an overflow of the stack cannot be caught. The wire is a pattern in
/// the unused part of the current thread's stack, and the frames of a call that goes so deep overwrite it.
/// </summary>
internal static class StackWire
{
    /// <summary>Under a half, so that a call which stops short of the wire leaves room for one twice as deep.</summary>
    private const double ShareOfStack = 0.4;

    private const int Length = 4096;
    private const byte Pattern = 0xA5;
    private const int BytesPerProbe = 16 * 1024;
    private const int MostProbes = 1024;

    [ThreadStatic]
    private static nint s_address;

    /// <summary>Whether anything on this thread has reached the wire since <see cref="Lay"/>.</summary>
    public static bool IsBroken
    {
        get
        {
            ref var start = ref Unsafe.AddByteOffset(ref Unsafe.NullRef<byte>(), s_address);
            return MemoryMarshal.CreateReadOnlySpan(ref start, Length).ContainsAnyExcept(Pattern);
        }
    }

    public static void Lay()
    {
        if (s_address == 0 || IsBroken)
        {
            s_address = LayAt(Length + (int)(ShareOfStack * BytesPerProbe * ProbesThatFit(0)));
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static nint LayAt(int depth)
    {
        // A stack grows downwards, so the area starts at its deep end.
        Span<byte> area = stackalloc byte[depth];
        area[..Length].Fill(Pattern);
        return Unsafe.ByteOffset(ref Unsafe.NullRef<byte>(), ref area[0]);
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.NoOptimization)]
    private static int ProbesThatFit(int above)
    {
        Span<byte> probe = stackalloc byte[BytesPerProbe];
        probe.Clear();
        return above < MostProbes && RuntimeHelpers.TryEnsureSufficientExecutionStack()
            ? ProbesThatFit(above + 1)
            : above;
    }
}
