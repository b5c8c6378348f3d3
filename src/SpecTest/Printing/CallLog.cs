using System.Runtime.CompilerServices;
using SpecTest.Inspection;

namespace SpecTest.Printing;

/// <summary>
/// The calls that built the objects of the examples that are printed. An object's members cannot tell which of its
/// factories made it, or what its constructor was given, so the builder notes that as it goes.
/// </summary>
internal static class CallLog
{
    /// <summary>
    /// How many structs are remembered at least. They have no identity, so they are known by their contents.
    /// </summary>
    private const int StructsKept = 20_000;

    private static readonly ConditionalWeakTable<object, Entry> s_objects = [];
    private static readonly object s_gate = new();
    private static Dictionary<ulong, Code> s_structs = [];
    private static Dictionary<ulong, Code> s_olderStructs = [];

    [ThreadStatic]
    private static bool s_isIgnored;

    public static void Note(object built, Code calls)
    {
        var digest = Contents.DigestOf(built);
        if (!built.GetType().IsValueType)
        {
            s_objects.AddOrUpdate(built, new(calls, digest));
            return;
        }

        lock (s_gate)
        {
            if (s_structs.Count == StructsKept)
            {
                s_olderStructs = s_structs;
                s_structs = [];
            }

            s_structs[digest] = calls;
        }
    }

    /// <summary>Null when the calls are unknown, or when the object has been changed since.</summary>
    public static Code? CallsOf(object value)
    {
        if (s_isIgnored)
        {
            return null;
        }

        if (!value.GetType().IsValueType)
        {
            return s_objects.TryGetValue(value, out var entry) && entry.Digest == Contents.DigestOf(value)
                ? entry.Calls
                : null;
        }

        var digest = Contents.DigestOf(value);
        lock (s_gate)
        {
            return s_structs.GetValueOrDefault(digest) ?? s_olderStructs.GetValueOrDefault(digest);
        }
    }

    /// <summary>
    /// Prints by contents alone, so that a value whose calls were noted can be compared with one whose were not.
    /// </summary>
    public static string Ignored(Func<string> print)
    {
        s_isIgnored = true;
        try
        {
            return print();
        }
        finally
        {
            s_isIgnored = false;
        }
    }

    private sealed record Entry(Code Calls, ulong Digest);
}
