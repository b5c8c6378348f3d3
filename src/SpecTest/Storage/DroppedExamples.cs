using System.Collections.Concurrent;
using System.Reflection;

namespace SpecTest.Storage;

/// <summary>
/// The entries that this process has dropped. The rows of a theory, and the callers of one helper, have one key between
/// them; so an example that passes for one is still offered to each of the others, and is stored again if it fails there.
/// </summary>
internal static class DroppedExamples
{
    private static ConcurrentQueue<((object, string) Place, int Caller, byte[] Entry)>? s_dropped;

    public static bool Exist => s_dropped is not null;

    public static void Add(byte[] entry, (object, string) place, object? captured) =>
        LazyInitializer.EnsureInitialized(ref s_dropped).Enqueue((place, Fingerprint(captured, depth: 0), entry));

    public static IReadOnlyList<byte[]> AddTo(IReadOnlyList<byte[]> stored, (object, string) place, object? captured)
    {
        var caller = Fingerprint(captured, depth: 0);
        var unseen = (s_dropped ?? []).Where(dropped => dropped.Place.Equals(place))
            .GroupBy(dropped => Convert.ToHexString(dropped.Entry))
            .Where(drops => drops.All(dropped => dropped.Caller != caller))
            .Select(drops => drops.First().Entry);
        return [.. stored.Concat(unseen).DistinctBy(Convert.ToHexString)];
    }

    /// <summary>A digest of the plain values and the code that a lambda captured.</summary>
    private static int Fingerprint(object? value, int depth) => value switch
    {
        null => 0,
        string or Enum or decimal or Type => value.GetHashCode(),
        Delegate code => HashCode.Combine(code.Method, Fingerprint(code.Target, depth + 1)),
        _ when value.GetType().IsPrimitive => value.GetHashCode(),
        _ when depth < 4 && value.GetType() is var type && (type.Name.StartsWith('<') || type.IsValueType || (type.GetMethod("<Clone>$") is not null && UserCode.Includes(type.Assembly))) =>
            type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
                .Aggregate(0, (hash, field) => HashCode.Combine(hash, Fingerprint(field.GetValue(value), depth + 1))),
        _ => 0,
    };
}
