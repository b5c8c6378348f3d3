using System.Collections.Concurrent;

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
        LazyInitializer.EnsureInitialized(ref s_dropped).Enqueue((place, Captures.Fingerprint(captured), entry));

    public static IReadOnlyList<byte[]> AddTo(IReadOnlyList<byte[]> stored, (object, string) place, object? captured)
    {
        var caller = Captures.Fingerprint(captured);
        var unseen = (s_dropped ?? []).Where(dropped => dropped.Place.Equals(place))
            .GroupBy(dropped => Convert.ToHexString(dropped.Entry))
            .Where(drops => drops.All(dropped => dropped.Caller != caller))
            .Select(drops => drops.First().Entry);
        return [.. stored.Concat(unseen).DistinctBy(Convert.ToHexString)];
    }
}
