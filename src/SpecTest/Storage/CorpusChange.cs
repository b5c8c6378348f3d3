using System.Globalization;
using SpecTest.Choices;

namespace SpecTest.Storage;

/// <summary>What a fuzzer has to tell a database about one test's corpus.</summary>
/// <param name="Added">The entries that it has begun to keep.</param>
/// <param name="Dropped">The entries that others now stand in for.</param>
/// <param name="Known">The names of the entries that it has seen, and need not be given.</param>
internal sealed record CorpusChange(IReadOnlyList<byte[]> Added, IReadOnlyList<byte[]> Dropped, IReadOnlySet<string> Known)
{
    /// <summary>An entry is named by its content, in every kind of database.</summary>
    public static string NameOf(byte[] entry) => Prng.HashOf(Convert.ToHexString(entry)).ToString("x16", CultureInfo.InvariantCulture);
}
