using CsCheck;
using FsCheck.Fluent;
using SpecTest;
using FsConfig = FsCheck.Config;
using FsGen = FsCheck.Fluent.Gen;
using Gen = CsCheck.Gen;

namespace Benchmarks.Speed;

public sealed record Customer(int Id, string Name, double Score, DateTime Joined, List<int> Orders);

public sealed record DeclaredCustomer(
    int Id,
    [System.ComponentModel.DataAnnotations.Length(10, 10)] string Name,
    double Score,
    DateTime Joined,
    [System.ComponentModel.DataAnnotations.Length(5, 5)] List<int> Orders);

public sealed record Tree(int Value, Tree? Left, Tree? Right);

/// <summary>A passing property on one shape of input, in each library. Each action takes the number of examples.</summary>
internal sealed record Workload(Action<int> SpecTest, Action<int> CsCheck, Action<int> FsCheck);

internal static class Workloads
{
    public static IEnumerable<string> Names => ["int[50]", "string of 20", "record", "derived record", "tree of 31", "two int"];

    public static Workload Named(string name) => name switch
    {
        "two int" => Of(Strategy.Tuples(Strategy.Integers(), Strategy.Integers()), Gen.Select(Gen.Int, Gen.Int), Any<int>().Zip(Any<int>())),
        "int[50]" => Of(Strategy.Arrays(Strategy.Integers(), 50, 50), Gen.Int.Array[50], Any<int>().ArrayOf(50)),
        "string of 20" => Of(Strategy.Text(20, 20), Gen.String[20, 20], FsText(20)),
        "record" => Of(Customers(), CsCustomers(), FsCustomers()),
        "derived record" => Of(Strategy.For<DeclaredCustomer>(), CsCustomers(), FsCustomers()),
        "tree of 31" => Of(Trees(4), CsTrees(4), FsTrees(4)),
        _ => throw new ArgumentException($"No workload is named {name}.", nameof(name)),
    };

    private static Workload Of<T, TCs, TFs>(Strategy<T> ours, Gen<TCs> csCheck, FsCheck.Gen<TFs> fsCheck) => new(
        examples => _ = Property.Run(ours, _ => true, new() { MaxExamples = examples }) is { Passed: true } result && result.ExamplesRun == examples
            ? 0
            : throw new InvalidOperationException("The examples did not all run."),
        examples => csCheck.Sample(_ => true, iter: examples, threads: 1),
        examples => FsCheck.Check.One(FsConfig.QuickThrowOnFailure.WithMaxTest(examples).WithQuietOnSuccess(true), Prop.ForAll(fsCheck.ToArbitrary(), _ => true)));

    private static Strategy<Customer> Customers() => Strategy
        .Tuples(Strategy.Integers(), Strategy.Text(10, 10), Strategy.Floats(), Strategy.DateTimes(), Strategy.Lists(Strategy.Integers(), 5, 5))
        .Select(parts => new Customer(parts.Item1, parts.Item2, parts.Item3, parts.Item4, parts.Item5));

    private static Gen<Customer> CsCustomers() =>
        Gen.Select(Gen.Int, Gen.String[10, 10], Gen.Double, Gen.DateTime, Gen.Int.List[5], (id, name, score, joined, orders) => new Customer(id, name, score, joined, orders));

    private static FsCheck.Gen<Customer> FsCustomers()
    {
        var (ids, names, scores, dates, lists) = (Any<int>(), FsText(10), Any<double>(), Any<DateTime>(), Any<int>().ListOf(5));
        return from id in ids from name in names from score in scores from joined in dates from orders in lists select new Customer(id, name, score, joined, orders);
    }

    private static Strategy<Tree> Trees(int depth) => depth == 0
        ? Strategy.Integers().Select(value => new Tree(value, null, null))
        : Strategy.Tuples(Trees(depth - 1), Trees(depth - 1)).Select(pair => new Tree(0, pair.Item1, pair.Item2));

    private static Gen<Tree> CsTrees(int depth) => depth == 0
        ? Gen.Int.Select(value => new Tree(value, null, null))
        : Gen.Select(CsTrees(depth - 1), CsTrees(depth - 1), (left, right) => new Tree(0, left, right));

    private static FsCheck.Gen<Tree> FsTrees(int depth) => depth == 0
        ? Any<int>().Select(value => new Tree(value, null, null))
        : FsGen.Two(FsTrees(depth - 1)).Select(pair => new Tree(0, pair.Item1, pair.Item2));

    private static FsCheck.Gen<string> FsText(int length) => Any<char>().ArrayOf(length).Select(characters => new string(characters));

    private static FsCheck.Gen<T> Any<T>() => ArbMap.Default.GeneratorFor<T>();
}
