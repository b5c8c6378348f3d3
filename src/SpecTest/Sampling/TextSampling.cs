using System.Runtime.CompilerServices;
using SpecTest.Choices;

namespace SpecTest.Sampling;

/// <summary>The distribution of strings and characters.</summary>
internal static class TextSampling
{
    public static string Next(Sampler sampler, TextRange range)
    {
        var drawn = sampler.TextCount;
        var text = sampler.Swarm.IsSpecial(ValueKind.Text, drawn) ? Special(sampler, range) : null;
        text ??= Ordinary(sampler, range);
        sampler.Texts[drawn & (Sampler.Memory - 1)] = text;
        sampler.TextCount = drawn + 1;
        return text;
    }

    /// <summary>One code point of the alphabet.</summary>
    public static int Character(Sampler sampler, Alphabet alphabet)
    {
        ref var random = ref sampler.Random;
        var literals = sampler.Literals.Integers;
        if (literals.Length > 0 && random.OneIn(8) && literals[random.Below(literals.Length)] is >= 0 and <= char.MaxValue and var literal
            && alphabet.Contains((int)literal))
        {
            return (int)literal;
        }

        if (alphabet.BmpCount > 0 && sampler.Swarm.Text is < 11 and var kind && !random.OneIn(8))
        {
            var palette = TextPalettes.Of(alphabet, PaletteOf(kind));
            return palette[random.Below(palette.Length)];
        }

        return AnyCharacter(ref random, alphabet, allowPair: true);
    }

    private static Palette PaletteOf(int kind) => kind switch
    {
        0 => Palette.Lower,
        1 => Palette.Word,
        2 or 3 => Palette.Printable,
        4 => Palette.Numeric,
        5 => Palette.Punctuation,
        6 => Palette.Quoting,
        7 => Palette.WhiteSpace,
        8 => Palette.Ascii,
        9 => Palette.Awkward,
        _ => Palette.Own,
    };

    private static string Ordinary(Sampler sampler, TextRange range)
    {
        var (kind, alphabet, lengths) = (sampler.Swarm.Text, range.Alphabet, range.Lengths);

        // A parser rejects a long run of symbols at its first few; a short one can be a whole token.
        var cap = kind is >= 4 and <= 7 && sampler.Swarm.LengthCap < 32 ? 4 : sampler.Swarm.LengthCap;
        var length = (int)lengths.Min + (lengths.Width == 0 ? 0 : ShapeSampling.Extra(sampler, lengths, cap));
        var text = sampler.Buffer(length + 8).AsSpan(0, alphabet.BmpCount == 0 ? length & ~1 : length);
        if (alphabet.BmpCount == 0 || kind is 11 or 12 || (kind == 13 && alphabet.Count > 256))
        {
            FillFromAlphabet(ref sampler.Random, alphabet, text);
        }
        else if (kind == 10)
        {
            // Two or three characters, so that runs, repeats and matching pairs appear.
            Span<char> few = stackalloc char[3];
            Fill(ref sampler.Random, TextPalettes.Of(alphabet, Palette.Ascii), few);
            Fill(ref sampler.Random, few[..(1 + sampler.Random.Below(3))], text);
        }
        else
        {
            Fill(ref sampler.Random, TextPalettes.Of(alphabet, kind < 10 ? PaletteOf(kind) : Palette.Word), text);
            if (kind > 13)
            {
                Sprinkle(sampler, alphabet, text);
            }
        }

        return new string(text);
    }

    private static void Fill(ref Prng random, ReadOnlySpan<char> palette, Span<char> text)
    {
        // One random word gives five characters, of twelve bits each.
        var (local, count) = (random, (uint)palette.Length);
        for (var i = 0; i < text.Length;)
        {
            var bits = local.Next();
            for (var end = Math.Min(i + 5, text.Length); i < end; i++, bits >>= 12)
            {
                text[i] = palette[(int)((((uint)bits & 0xFFF) * count) >> 12)];
            }
        }

        random = local;
    }

    private static void FillFromAlphabet(ref Prng random, Alphabet alphabet, Span<char> text)
    {
        for (var i = 0; i < text.Length;)
        {
            var point = AnyCharacter(ref random, alphabet, allowPair: i + 1 < text.Length);
            if (point > char.MaxValue)
            {
                text[i++] = (char)(0xD7C0 + (point >> 10));
                point = 0xDC00 | (point & 0x3FF);
            }

            text[i++] = (char)point;
        }
    }

    // Most code points are unassigned or ideographs, so each UTF-8 length gets an equal share.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int AnyCharacter(ref Prng random, Alphabet alphabet, bool allowPair)
    {
        var bits = random.Next();
        var count = Math.Min(allowPair ? alphabet.Count : alphabet.BmpCount, (int)(0x80L << (int)((0x0E_09_04_00u >> (8 * ((int)bits & 3))) & 0xFF)));
        var index = (int)(((bits >> 32) * (uint)count) >> 32);

        // All of Unicode is the usual alphabet, and needs no search: only the surrogates are missing from it.
        return alphabet == Alphabet.Unicode ? index + (((0xD7FF - index) >> 31) & 0x800) : alphabet[index];
    }

    /// <summary>Writes meaningful fragments over plain text, never over each other.</summary>
    private static void Sprinkle(Sampler sampler, Alphabet alphabet, Span<char> text)
    {
        for (var position = sampler.Random.Below(3); position < text.Length; position += sampler.Random.Below(4))
        {
            var fragment = Fragment(sampler);
            if (Allows(alphabet, fragment) && fragment.TryCopyTo(text[position..]))
            {
                position += fragment.Length;
            }

            position += fragment.Length > text.Length - position ? 1 : 0;
        }
    }

    private static string? Special(Sampler sampler, TextRange range)
    {
        ref var random = ref sampler.Random;
        var (kind, literals) = (random.Below(12), sampler.Literals.Texts);
        var text = kind < 4 && sampler.TextCount > 0 ? Vary(sampler, sampler.Texts[sampler.Recall(sampler.TextCount)])
            : range.Lengths.Width == 0 && literals.Length == 0 ? null
            : kind is 0 or 1 or 4 or 5 && literals.Length > 0 ? Vary(sampler, literals[random.Below(literals.Length)])
            : kind is 2 or 6 ? TextPalettes.Impostors[random.Below(TextPalettes.Impostors.Length)]
            : kind is 3 or 7 ? Delimited(sampler)
            : kind is 0 or 8 ? Fragment(sampler) + Fragment(sampler)
            : kind is 1 or 9 ? Fragment(sampler) + Fragment(sampler) + Fragment(sampler)
            : kind is 4 or 10 ? "a" + Fragment(sampler) + "b"
            : Fragment(sampler);
        return text is not null && range.Lengths.Contains(text.Length) && range.Alphabet.ContainsAll(text) ? text : null;
    }

    // Lookups and comparisons go wrong on text that is equal, or equal but for case, padding or one end.
    private static string Vary(Sampler sampler, string text) => sampler.Random.Below(16) switch
    {
        0 => text.ToUpperInvariant(),
        1 => text.ToLowerInvariant(),
        2 => text + " ",
        3 or 4 => text + Fragment(sampler),
        5 => Fragment(sampler) + text,
        6 => text[..sampler.Random.Below(text.Length + 1)],
        7 => text[sampler.Random.Below(text.Length + 1)..],
        _ => text,
    };

    // Scanners go wrong where a construct is cut short: not closed, or ended in the middle of an escape.
    private static string Delimited(Sampler sampler)
    {
        var (open, close) = TextPalettes.Delimiters[sampler.Random.Below(TextPalettes.Delimiters.Length)];
        var inside = sampler.Random.Below(3) switch { 0 => "", 1 => "a", _ => Fragment(sampler) };
        return open + inside + sampler.Random.Below(6) switch { 0 => "", 1 => "\\", 2 => "\\" + close, 3 => close + close, _ => close };
    }

    private static string Fragment(Sampler sampler)
    {
        // IL holds a char as an integer.
        var (literals, integers) = (sampler.Literals.Texts, sampler.Literals.Integers);
        if (integers.Length > 0 && sampler.Random.OneIn(6) && integers[sampler.Random.Below(integers.Length)] is >= ' ' and < 0xD800 and var character)
        {
            return ((char)character).ToString();
        }

        var pool = literals.Length > 0 && sampler.Random.OneIn(3) ? literals : TextPalettes.Fragments;
        return pool[sampler.Random.Below(pool.Length)];
    }

    private static bool Allows(Alphabet alphabet, string fragment) =>
        (alphabet == Alphabet.Unicode && !fragment.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF')) || alphabet.ContainsAll(fragment);
}
