using System.Globalization;
using Benchmarks.Problems;

namespace Benchmarks.Suites;

/// <summary>Runs problems over many seeds, and prints the counts as Markdown.</summary>
internal sealed class Tables(IReadOnlyList<ILibrary> libraries)
{
    private const int Seeds = 100;

    public static void Row(params IEnumerable<string> cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    public static void Header(params IEnumerable<string> cells)
    {
        Row(cells);
        Console.WriteLine($"|{string.Concat(cells.Select(_ => "---|"))}");
    }

    /// <summary>The share of runs that end at the smallest input, and the mean calls after the first failure.</summary>
    public void Shrinking(IReadOnlyList<Problem> problems)
    {
        var rows = Print(problems, "smallest %, calls", (problem, library) =>
        {
            var scores = Scores(problem, library, Seeds, 10_000);
            return (Share(scores, score => score.IsSmallest), scores.Where(score => score.FoundAt is not null).Select(score => score.CallsAfter).DefaultIfEmpty().Average());
        }, "{0:0}, {1:0}");
        Footer("Mean share, total calls", rows, column => Format("{0:0.0}, {1:0}", (column.Average(cell => cell.First), column.Sum(cell => cell.Second))));
    }

    /// <summary>The share of runs that find the fault within 100 and within 1,000 examples.</summary>
    public void Faults(IReadOnlyList<Problem> problems)
    {
        var rows = Print(problems, "% at 100 / 1,000", (problem, library) => (Found(problem, library, Seeds, 100), Found(problem, library, Seeds, 1000)), "{0:0} / {1:0}");
        Footer("Mean at 100", rows, column => Format("{0:0.0}", (column.Average(cell => cell.First), 0)));
        Footer("Found in 90% at 1,000", rows, column => $"{column.Count(cell => cell.Second >= 90)} of {column.Count}");
    }

    public void Libraries(IReadOnlyList<Problem> problems) => Print(problems, "finds in 20", (problem, library) => (Found(problem, library, 20, 1000) / 5, 0), "{0:0}");

    private static List<Score> Scores(Problem problem, ILibrary library, int seeds, int examples) =>
        [.. Enumerable.Range(1, seeds).Select(seed => problem.Run(library, seed, examples))];

    private static double Found(Problem problem, ILibrary library, int seeds, int examples) =>
        Share(Scores(problem, library, seeds, examples), score => score.FoundAt <= examples);

    private static double Share(List<Score> scores, Func<Score, bool> counts) => 100.0 * scores.Count(counts) / scores.Count;

    private static string Format(string format, (double First, double Second) cell) => string.Format(CultureInfo.InvariantCulture, format, cell.First, cell.Second);

    private List<List<(double First, double Second)>> Print(
        IReadOnlyList<Problem> problems, string unit, Func<Problem, ILibrary, (double, double)> measure, string format)
    {
        Header(["Problem", .. libraries.Select(library => $"{library.Name}: {unit}")]);
        var rows = new List<List<(double First, double Second)>>();
        foreach (var problem in problems)
        {
            rows.Add([.. libraries.Select(library => measure(problem, library))]);
            Row([problem.Name, .. rows[^1].Select(cell => Format(format, cell))]);
        }

        return rows;
    }

    private void Footer(string title, List<List<(double First, double Second)>> rows, Func<List<(double First, double Second)>, string> summarize) =>
        Row([$"**{title}**", .. libraries.Select((_, column) => $"**{summarize(rows.ConvertAll(row => row[column]))}**")]);
}
