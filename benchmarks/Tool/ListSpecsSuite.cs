using System.Globalization;

namespace Benchmarks;

/// <summary>Times the whole <c>spec-test list-specs</c> process, start-up and printing included.</summary>
internal static class ListSpecsSuite
{
    private const int PerFile = 20;
    private const int Runs = 5;

    public static void Run()
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        Console.WriteLine("| Requirements | Files | Median, s | Range, s |\n|---|---|---|---|");
        foreach (var files in new[] { 1, 500, 2500, 5000 })
        {
            var root = Directory.CreateTempSubdirectory("spec-test-benchmark");
            try
            {
                WriteSpecs(root.CreateSubdirectory("specs").FullName, files);
                var seconds = Enumerable.Range(0, Runs).Select(_ => Time(root.FullName, files)).Order().ToList();
                Console.WriteLine($"| {files * PerFile:N0} | {files:N0} | {seconds[Runs / 2]:0.00} | {seconds[0]:0.00} to {seconds[^1]:0.00} |");
            }
            finally
            {
                root.Delete(recursive: true);
            }
        }
    }

    private static void WriteSpecs(string folder, int files)
    {
        for (var file = 0; file < files; file++)
        {
            var items = Enumerable.Range(1, PerFile).Select(item =>
                $"- **AREA{file}-{item:000}**{(item % 5 == 0 ? " [manual]" : "")}: An order of {item} items keeps its `total` when it is *split*,\n  merged or refunded");
            File.WriteAllText(Path.Combine(folder, $"area{file}.md"), $"# Area {file}\n\nWhat an order may do, starting with **AREA{file}-001**.\n\n{string.Join('\n', items)}\n");
        }
    }

    private static double Time(string root, int files)
    {
        var (seconds, exitCode, output) = ToolProcess.Time(["list-specs", "--root", root]);
        return exitCode == 0 && output.Contains($"\n{files * PerFile:N0} requirements in ", StringComparison.Ordinal)
            ? seconds
            : throw new InvalidOperationException($"list-specs exited with {exitCode}, or did not list every requirement.");
    }
}
