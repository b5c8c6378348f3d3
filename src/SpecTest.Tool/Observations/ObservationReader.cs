using System.Text;
using SpecTest.Tool.Execution;

namespace SpecTest.Tool.Observations;

/// <summary>Streams files of observations, holding one line at a time. A bad line is a warning, and the rest is read.</summary>
internal sealed class ObservationReader(Action<Observation> accept, int longestLine = 64 << 20)
{
    private const int WarningsForEachFile = 20;

    private readonly List<Problem> _problems = [];
    private long _badLines;

    public IReadOnlyList<Problem> Problems => _problems;

    public void Read(string file, CancellationToken cancellation = default)
    {
        using var stream = JournalReader.OpenShared(file);
        var (number, chunk, tooLong) = (1L, new byte[1 << 16], false);
        using var line = new MemoryStream();
        _badLines = 0;
        for (int length; (length = stream.Read(chunk)) > 0;)
        {
            cancellation.ThrowIfCancellationRequested();
            var rest = chunk.AsSpan(0, length);
            for (int end; (end = rest.IndexOf((byte)'\n')) >= 0; rest = rest[(end + 1)..])
            {
                Append(rest[..end]);
                EndLine(isWhole: true);
            }

            Append(rest);
        }

        EndLine(isWhole: false);
        if (_badLines > WarningsForEachFile)
        {
            _problems.Add(Problem.Warning($"Left out {Wording.Count(_badLines - WarningsForEachFile, "more bad line")}.", new Location(file)));
        }

        void Append(ReadOnlySpan<byte> bytes)
        {
            tooLong |= line.Length + bytes.Length > longestLine;
            line.Write(tooLong ? [] : bytes);
        }

        void EndLine(bool isWhole)
        {
            var fault = tooLong ? $"it is longer than {Wording.Count(longestLine, "byte")}" : Take(line.GetBuffer().AsMemory(0, (int)line.Length));
            if (fault is not null && ++_badLines <= WarningsForEachFile)
            {
                var advice = isWhole ? "" : " It has no end, so its writer may have died or still be running.";
                _problems.Add(Problem.Warning($"This line is left out: {fault}.{advice}", new Location(file, (int)Math.Min(number, int.MaxValue))));
            }

            line.SetLength(0);
            (number, tooLong) = (number + 1, false);
        }
    }

    /// <summary>What is wrong with the line, if anything.</summary>
    private string? Take(ReadOnlyMemory<byte> line)
    {
        line = line.Span.StartsWith(Encoding.UTF8.Preamble) ? line[Encoding.UTF8.Preamble.Length..] : line;
        try
        {
            if (line.Span.ContainsAnyExcept(" \t\r"u8))
            {
                accept(ObservationParser.Parse(line));
            }

            return null;
        }
        catch (FormatException error)
        {
            return error.Message;
        }
    }
}
