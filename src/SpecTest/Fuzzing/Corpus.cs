using System.Numerics;
using System.Runtime.InteropServices;
using SpecTest.Choices;

namespace SpecTest.Fuzzing;

/// <summary>An example that is kept, since no smaller one does all that it does.</summary>
internal sealed class CorpusEntry(Span tree, int size)
{
    public Span Tree => tree;

    public int Size => size;

    /// <summary>How many edges and comparisons it is the best example of.</summary>
    public int Holds { get; set; }

    public int TimesPicked { get; set; }

    /// <summary>Roughly the time that has gone into it.</summary>
    public long Effort => (TimesPicked + 1L) * (size + 16);

    /// <summary>What it compared and found to differ: hints at values that would take it elsewhere.</summary>
    public Comparison[] Numbers { get; init; } = [];

    public (string Left, string Right)[] Texts { get; init; } = [];

    /// <summary>Its bytes, once it is in the database.</summary>
    public byte[]? Stored { get; set; }
}

/// <summary>
/// Keeps the smallest example for each edge and rough number of times that it was taken, and for each comparison
/// the example that came closest.
/// </summary>
internal sealed class Corpus
{
    private const int LargestEntry = 20_000;
    private const int Recent = 8;

    private readonly Dictionary<int, (int Score, CorpusEntry Entry)> _best = [];
    private readonly HashSet<int> _edges = [];
    private readonly List<CorpusEntry> _entries = [];
    private readonly List<CorpusEntry> _discoveries = [];

    public IReadOnlyList<CorpusEntry> Entries => _entries;

    /// <summary>The stored entries that others have since replaced.</summary>
    public List<byte[]> Dropped { get; } = [];

    public int EdgeCount => _edges.Count;

    /// <summary>Rises whenever an example does what none had done, rather than doing it with less.</summary>
    public int Discoveries { get; private set; }

    public static int SizeOf(Node node) => node switch
    {
        Span span => span.Children.Sum(SizeOf),
        TextChoice text => 1 + text.Value.Length,
        _ => 1,
    };

    public bool HasBeenEqual(int site) => _best.TryGetValue(~site, out var best) && best.Score > 100;

    /// <summary>Judges the example that the probes have just seen.</summary>
    /// <returns>Its entry, if it is kept.</returns>
    public CorpusEntry? Offer(Span tree)
    {
        var (size, before) = (SizeOf(tree), Discoveries);
        CorpusEntry? entry = null;
        if (size > LargestEntry)
        {
            return null;
        }

        foreach (var edge in Probes.Edges)
        {
            var hits = Probes.HitsOf(edge);
            if (Claim((edge << 4) + (hits < 4 ? hits : 2 + BitOperations.Log2((uint)hits)), 0))
            {
                _edges.Add(edge);
            }
        }

        foreach (var site in Probes.Sites)
        {
            Claim(~site, Probes.At(site).Progress);
        }

        if (entry is not null && Discoveries > before)
        {
            _discoveries.Add(entry);
        }

        return entry;

        bool Claim(int feature, int score)
        {
            ref var best = ref CollectionsMarshal.GetValueRefOrAddDefault(_best, feature, out var isKnown);
            if (isKnown && (score < best.Score || (score == best.Score && size >= best.Entry.Size)))
            {
                return false;
            }

            Discoveries += !isKnown || score > Math.Max(best.Score, 100) ? 1 : 0;
            (entry ??= Add(tree, size)).Holds++;
            Release(best.Entry);
            best = (score, entry);
            return true;
        }
    }

    /// <summary>Favours the latest discoveries, and then the entries that have had the least time.</summary>
    public CorpusEntry Pick(ref Prng random)
    {
        var picked = _discoveries.Count > 0 && random.OneIn(4) ? _discoveries[^(1 + random.Below(Math.Min(Recent, _discoveries.Count)))] : null;
        for (var rivals = picked is null ? 3 : 0; rivals > 0; rivals--)
        {
            var rival = _entries[random.Below(_entries.Count)];
            picked = picked is null || rival.Effort < picked.Effort ? rival : picked;
        }

        picked!.TimesPicked++;
        return picked;
    }

    private CorpusEntry Add(Span tree, int size)
    {
        _entries.Add(new CorpusEntry(tree, size)
        {
            Numbers = [.. Probes.Sites.ToArray().Select(Probes.At).Where(comparison => comparison.Differed)],
            Texts = Probes.Texts.ToArray(),
        });
        return _entries[^1];
    }

    private void Release(CorpusEntry? entry)
    {
        if (entry is not null && --entry.Holds == 0)
        {
            _entries.Remove(entry);
            _discoveries.Remove(entry);
            if (entry.Stored is { } stored)
            {
                Dropped.Add(stored);
            }
        }
    }
}
