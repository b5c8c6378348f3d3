using Benchmarks.Problems;
using FsCheck;
using FsCheck.Fluent;
using Shorts = System.Collections.Generic.List<FsCheck.DoNotSize<short>>;

namespace Benchmarks.Peers;

/// <summary>FsCheck with its default generators and shrinkers. Where it has no shrinker for a shape, none is written for it.</summary>
internal sealed class FsCheckLibrary : ILibrary
{
    private static readonly IArbMap s_arbitraries = ArbMap.Default.MergeArb(Default<string>().Filter(text => text is not null));

    public string Name => "FsCheck";

    public void Check<T>(Problem<T> problem, Func<T, bool> holds, int seed, int examples)
    {
        var arbitrary = (Arbitrary<T>?)ByName(problem.Name) ?? s_arbitraries.ArbFor<T>();
        var config = Config.QuickThrowOnFailure.WithMaxTest(examples).WithQuietOnSuccess(true).WithReplay((ulong)seed, 0x9E3779B97F4A7C15);
        FaultProblems.Throws(() =>
        {
            Prop.ForAll(arbitrary, holds).Check(config);
            return true;
        });
    }

    private static Arbitrary<T> Default<T>() => ArbMap.Default.ArbFor<T>();

    private static object? ByName(string problem) => problem switch
    {
        "bound5" => Default<(Shorts, Shorts, Shorts, Shorts, Shorts)>()
            .Convert(five => new[] { five.Item1, five.Item2, five.Item3, five.Item4, five.Item5 }.Select(Unwrap).ToArray(), lists => (Wrap(lists[0]), Wrap(lists[1]), Wrap(lists[2]), Wrap(lists[3]), Wrap(lists[4])))
            .Filter(lists => lists.All(ShrinkingProblems.IsBounded)),
        "calculator" => Gen.Sized(Expressions).ToArbitrary(),
        "length list" => Gen.Choose(1, 100).SelectMany(length => Gen.Choose(0, 1000).ListOf(length)).ToArbitrary(),
        "difference zero" or "difference small" or "difference one" =>
            Default<(PositiveInt A, PositiveInt B)>().Convert(pair => (pair.A.Get, pair.B.Get), pair => (PositiveInt.NewPositiveInt(pair.Item1), PositiveInt.NewPositiveInt(pair.Item2))),
        "binheap" => Heaps(-100, ShrinkingProblems.HeapDepth).ToArbitrary(),
        "coupling" => Arb.From(Gen.Choose(0, 10).ListOf(), Default<List<int>>().Shrinker),
        "deletion" => Default<(List<int>, int)>().MapFilter(input => (input.Item1, Math.Abs(input.Item2) % 11), input => input.Item2 is >= 0 and <= 10),
        _ => null,
    };

    private static List<short> Unwrap(Shorts shorts) => [.. shorts.Select(value => value.Item)];

    private static Shorts Wrap(List<short> list) => [.. list.Select(DoNotSize<short>.NewDoNotSize)];

    private static Gen<Expression> Expressions(int size)
    {
        var literals = Default<int>().Generator.Select(Expression (value) => new Literal(value));
        var pairs = Gen.Constant(size / 2).SelectMany(half => Expressions(half).Two());
        return size == 0 ? literals : Gen.OneOf(
            literals, pairs.Select(Expression (pair) => new Sum(pair.Item1, pair.Item2)), pairs.Select(Expression (pair) => new Quotient(pair.Item1, pair.Item2)));
    }

    private static Gen<Heap?> Heaps(int leastKey, int depth) => depth == 0
        ? Gen.Constant<Heap?>(null)
        : Gen.OneOf(
            Gen.Constant<Heap?>(null),
            Gen.Choose(leastKey, 100).SelectMany(key => Heaps(key, depth - 1).Two().Select(Heap? (children) => new Heap(key, children.Item1, children.Item2))));
}
