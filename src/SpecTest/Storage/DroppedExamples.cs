using System.Collections.Concurrent;

namespace SpecTest.Storage;

/// <summary>
/// The entries that this process has dropped. A claim cannot tell every row of a theory from the rest;
/// so an example that passes for one is still offered to each of the others, and is stored again if it fails there.
/// </summary>
internal static class DroppedExamples
{
    private static ConcurrentQueue<((object, string) Place, ulong? Caller, byte[] Entry)>? s_dropped;

    public static bool Exist => s_dropped is not null;

    public static void Add(byte[] entry, (object, string) place, ulong? caller) => LazyInitializer.EnsureInitialized(ref s_dropped).Enqueue((place, caller, entry));

    /// <summary>Those that the caller has not dropped itself. A null caller is unlike any other.</summary>
    public static IEnumerable<byte[]> OfferedTo((object, string) place, ulong? caller) => (s_dropped ?? []).Where(dropped => dropped.Place.Equals(place))
        .GroupBy(dropped => Convert.ToHexString(dropped.Entry))
        .Where(drops => caller is null || drops.All(dropped => dropped.Caller != caller))
        .Select(drops => drops.First().Entry);
}
