namespace SpecTest.Choices;

/// <summary>
/// A set of code points, indexed from simple to complex: lower-case letters, capitals, digits, the rest of
/// printable ASCII, the ASCII controls, then everything else by code point.
/// </summary>
internal sealed class Alphabet
{
    public const int LastCodePoint = 0x10FFFF;

    private const string AsciiBySimplicity =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~"
        + "\0\u0001\u0002\u0003\u0004\u0005\u0006\a\b\t\n\v\f\r\u000E\u000F\u0010\u0011\u0012\u0013\u0014\u0015\u0016\u0017"
        + "\u0018\u0019\u001A\u001B\u001C\u001D\u001E\u001F\u007F";

    // The members outside ASCII are runs: run i starts at code point _firsts[i], which has the index _indices[i].
    private readonly string _ascii;
    private readonly int[] _firsts;
    private readonly int[] _indices;

    /// <param name="bounds">The first and last code point of each run, in rising order and without overlap.</param>
    private Alphabet(int[] bounds)
    {
        var ascii = new char[AsciiBySimplicity.Length];
        foreach (var character in AsciiBySimplicity)
        {
            for (var i = 0; i < bounds.Length && bounds[i] <= character; i += 2)
            {
                if (character <= bounds[i + 1])
                {
                    ascii[Count++] = character;
                }
            }
        }

        _ascii = new string(ascii, 0, Count);
        BmpCount = Count;
        var (firsts, indices) = (new List<int>(), new List<int>());
        for (var i = 0; i < bounds.Length; i += 2)
        {
            var (first, last) = (Math.Max(bounds[i], 128), bounds[i + 1]);
            if (first <= last)
            {
                firsts.Add(first);
                indices.Add(Count);
                Count += last - first + 1;
                BmpCount += Math.Max(0, Math.Min(last, char.MaxValue) - first + 1);
            }
        }

        indices.Add(Count);
        (_firsts, _indices) = (firsts.ToArray(), indices.ToArray());
    }

    /// <summary>Every Unicode scalar value.</summary>
    public static Alphabet Unicode { get; } = new([0, 0xD7FF, 0xE000, LastCodePoint]);

    public static Alphabet WithSurrogates => field ??= new([0, LastCodePoint]);

    public int Count { get; }

    /// <summary>How many members take one UTF-16 unit. They have the lowest indices.</summary>
    public int BmpCount { get; }

    /// <summary>Where the sampler keeps the tables that it derives from this alphabet.</summary>
    public string?[] Palettes { get; } = new string?[16];

    public int this[int index]
    {
        get
        {
            if (index < _ascii.Length)
            {
                return _ascii[index];
            }

            var run = LastAtOrBelow(_indices, index);
            return _firsts[run] + index - _indices[run];
        }
    }

    /// <summary>The members of inclusive ranges of code points, given in any order.</summary>
    public static Alphabet FromRanges(IEnumerable<(int First, int Last)> ranges)
    {
        var bounds = new List<int>();
        foreach (var (first, last) in ranges.Where(range => range.First <= range.Last).Order())
        {
            if (bounds.Count > 0 && first <= bounds[^1] + 1)
            {
                bounds[^1] = Math.Max(bounds[^1], last);
            }
            else
            {
                bounds.AddRange([first, last]);
            }
        }

        return new([.. bounds]);
    }

    public static Alphabet Of(string characters) => FromRanges(WithSurrogates.Split(characters).Select(point => (point, point)));

    /// <summary>A code point's place in the order that all alphabets share.</summary>
    public static int Rank(int codePoint) => codePoint < 128 ? AsciiBySimplicity.IndexOf((char)codePoint) : codePoint;

    public static string Join(ReadOnlySpan<int> codePoints)
    {
        var text = new System.Text.StringBuilder(codePoints.Length);
        foreach (var point in codePoints)
        {
            _ = point <= char.MaxValue ? text.Append((char)point) : text.Append(char.ConvertFromUtf32(point));
        }

        return text.ToString();
    }

    /// <summary>The index of a member, or -1.</summary>
    public int IndexOf(int codePoint)
    {
        if (codePoint < 128)
        {
            return _ascii.IndexOf((char)codePoint);
        }

        var run = LastAtOrBelow(_firsts, codePoint);
        var index = run < 0 ? -1 : _indices[run] + codePoint - _firsts[run];
        return index < _indices[run + 1] ? index : -1;
    }

    public bool Contains(int codePoint) => codePoint >= 0 && IndexOf(codePoint) >= 0;

    public bool ContainsAll(ReadOnlySpan<char> text)
    {
        for (var i = 0; i < text.Length;)
        {
            if (!Contains(Read(text, ref i)))
            {
                return false;
            }
        }

        return true;
    }

    public int[] Split(string text)
    {
        var points = new List<int>(text.Length);
        for (var i = 0; i < text.Length;)
        {
            points.Add(Read(text, ref i));
        }

        return [.. points];
    }

    private static int LastAtOrBelow(int[] sorted, int value)
    {
        var (low, high) = (-1, sorted.Length);
        while (high - low > 1)
        {
            var middle = (low + high) / 2;
            (low, high) = sorted[middle] <= value ? (middle, high) : (low, middle);
        }

        return low;
    }

    // Two lone surrogates of an alphabet can stand side by side without the pair being a member.
    private int Read(ReadOnlySpan<char> text, ref int position)
    {
        var unit = text[position++];
        var isPair = position < text.Length && char.IsSurrogatePair(unit, text[position]) && Contains(char.ConvertToUtf32(unit, text[position]));
        return isPair ? char.ConvertToUtf32(unit, text[position++]) : unit;
    }
}
