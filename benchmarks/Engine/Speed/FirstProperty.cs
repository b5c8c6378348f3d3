using System.Diagnostics;
using System.Globalization;
using Benchmarks.Suites;
using CsCheck;
using FsCheck.Fluent;
using SpecTest;
using Gen = CsCheck.Gen;

namespace Benchmarks.Speed;

/// <summary>The first 100-example property of a process, which is mostly loading and JIT. Each sample is a new process.</summary>
internal static class FirstProperty
{
    public const string ChildCommand = "first-property-sample";

    private const int Samples = 21;

    public static void Compare()
    {
        // Copies outside the repository, whose own settings file would otherwise be read.
        var root = Directory.CreateTempSubdirectory("spec-test-");
        var (plain, configured) = (CopyProgram(root, "plain"), CopyProgram(root, "configured"));
        File.WriteAllText(Path.Combine(root.FullName, "configured", "spec-test.toml"), "[hypothesis]\nmax_examples = 100\n");
        (string Title, string Program, string Library)[] cases =
            [("CsCheck", plain, "CsCheck"), ("SpecTest", plain, "SpecTest"), ("SpecTest with a settings file", configured, "SpecTest"), ("FsCheck", plain, "FsCheck")];
        var rounds = Enumerable.Range(0, Samples).Select(_ => Array.ConvertAll(cases, one => Sample(one.Program, one.Library))).ToList();
        root.Delete(recursive: true);

        var medians = cases.Select((_, index) => rounds.Select(round => round[index]).Order().ElementAt(Samples / 2)).ToList();
        Tables.Header("First property", "Median ms", "Ratio");
        foreach (var (one, median) in cases.Zip(medians))
        {
            Tables.Row(one.Title, median.ToString("0.0", CultureInfo.InvariantCulture), (median / medians[0]).ToString("0.00", CultureInfo.InvariantCulture));
        }
    }

    public static void RunChild(string library)
    {
        Action run = library switch { "SpecTest" => Ours, "CsCheck" => CsCheck, _ => FsCheck };

        // A test host has opened the console long before its first test.
        Console.WriteLine();
        var started = Stopwatch.GetTimestamp();
        run();
        Console.WriteLine(Stopwatch.GetElapsedTime(started).TotalMilliseconds.ToString(CultureInfo.InvariantCulture));
    }

    private static void Ours() => Property.Check(Strategy.Tuples(Strategy.Integers(), Strategy.Integers()), pair => pair.Item1 + pair.Item2 == pair.Item2 + pair.Item1);

    private static void CsCheck() => Gen.Select(Gen.Int, Gen.Int).Sample((a, b) => a + b == b + a, threads: 1);

    private static void FsCheck() => global::FsCheck.Check.QuickThrowOnFailure(Prop.ForAll<int, int>((a, b) => a + b == b + a));

    private static string CopyProgram(DirectoryInfo root, string name)
    {
        var folder = root.CreateSubdirectory(Path.Combine(name, "bin"));
        root.CreateSubdirectory(Path.Combine(name, ".git"));
        Array.ForEach(Directory.GetFiles(AppContext.BaseDirectory), file => File.Copy(file, Path.Combine(folder.FullName, Path.GetFileName(file))));
        return Path.Combine(folder.FullName, Path.GetFileName(typeof(FirstProperty).Assembly.Location));
    }

    private static double Sample(string program, string library)
    {
        using var child = Process.Start(new ProcessStartInfo("dotnet", [program, ChildCommand, library]) { RedirectStandardOutput = true })!;
        return double.Parse(child.StandardOutput.ReadToEnd().Trim().Split('\n')[^1], CultureInfo.InvariantCulture);
    }
}
