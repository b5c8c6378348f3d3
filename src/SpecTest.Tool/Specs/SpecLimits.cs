namespace SpecTest.Tool.Specs;

/// <summary>Refuses files that would take the Markdown parser minutes or all of the stack, before it sees them.</summary>
internal static class SpecLimits
{
    public const int MostBytes = 8 * 1024 * 1024;
    public const int MostLevels = 32;

    /// <summary>Reads no further than the limit, as the length of a device or a growing file says nothing.</summary>
    public static byte[] Read(string path)
    {
        using var file = File.OpenRead(path);
        using var contents = new MemoryStream();
        Span<byte> buffer = stackalloc byte[16 * 1024];
        for (int count; (count = file.Read(buffer)) > 0;)
        {
            contents.Write(buffer[..count]);
            if (contents.Length > MostBytes)
            {
                throw new CannotVerifyException(
                    $"This file is larger than the limit of {MostBytes / 1024 / 1024} MiB for a spec file. Split it, or start its name with _ to leave it out.", new Location(path));
            }
        }

        return contents.ToArray();
    }

    /// <summary>Counts the quotes and list items that each line opens. Nesting by indentation is the parser's to find.</summary>
    public static void CheckNesting(string markdown, string path)
    {
        var number = 1;
        for (var rest = markdown.AsSpan(); !rest.IsEmpty; number++)
        {
            var end = rest.IndexOf('\n');
            if (LevelsOpenedBy(end < 0 ? rest : rest[..end]) > MostLevels)
            {
                throw TooDeep(new Location(path, number));
            }

            rest = end < 0 ? default : rest[(end + 1)..];
        }
    }

    public static CannotVerifyException TooDeep(Location location) => new(
        $"Lists, quotes, brackets or emphasis are nested past the limit of {MostLevels} levels for a spec file. Flatten them, or start the file's name with _ to leave it out.",
        location);

    private static int LevelsOpenedBy(ReadOnlySpan<char> line)
    {
        // "- - - -" is a rule, however long.
        if (!line.ContainsAnyExcept('-', ' ') || !line.ContainsAnyExcept('*', ' '))
        {
            return 0;
        }

        for (var levels = 0; ; levels++)
        {
            line = line.TrimStart(" \t");
            var digits = Math.Max(line.IndexOfAnyExceptInRange('0', '9'), 0);
            var length = line[digits..] switch
            {
                ['>', ..] when digits == 0 => 1,
                ['-' or '*' or '+', ' ' or '\t', ..] when digits == 0 => 2,
                ['.' or ')', ' ' or '\t', ..] when digits > 0 => digits + 2,
                _ => 0,
            };
            if (length == 0)
            {
                return levels;
            }

            line = line[length..];
        }
    }
}
