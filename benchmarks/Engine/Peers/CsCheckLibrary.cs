using Benchmarks.Problems;
using CsCheck;

namespace Benchmarks.Peers;

/// <summary>CsCheck with its default generators, on one thread. It shrinks during the remaining iterations, and has no seed for a whole run.</summary>
internal sealed class CsCheckLibrary : ILibrary
{
    private static readonly object[] s_byType =
    [
        Gen.Int, Gen.Long, Gen.ULong, Gen.Double, Gen.Decimal, Gen.String, Gen.DateTime, Gen.TimeSpan, Gen.Byte.Array, Gen.Int.List, Gen.String.List, Gen.Double.List, Gen.Int.List.List,
        Gen.Select(Gen.Int, Gen.Int), Gen.Select(Gen.Int, Gen.Int, Gen.Int), Gen.Select(Gen.Decimal, Gen.Decimal), Gen.Select(Gen.String, Gen.String),
        Gen.Select(Gen.DateTime, Gen.DateTime), Gen.Select(Gen.Int.List, Gen.Int.List), Gen.Select(Gen.Int.List, Gen.Int), Gen.Dictionary(Gen.String, Gen.Int),
    ];

    public string Name => "CsCheck";

    public void Check<T>(Problem<T> problem, Func<T, bool> holds, int seed, int examples)
    {
        var generator = (Gen<T>?)ByName(problem.Name) ?? s_byType.OfType<Gen<T>>().First();
        FaultProblems.Throws(() =>
        {
            generator.Sample(holds, iter: examples, threads: 1, print: _ => "");
            return true;
        });
    }

    private static object? ByName(string problem) => problem switch
    {
        "bound5" => Gen.Short.List.Where(ShrinkingProblems.IsBounded).Array[5],
        "calculator" => Gen.Recursive<Expression>((depth, inner) =>
        {
            var literals = Gen.Int.Select(Expression (value) => new Literal(value));
            return depth >= 5 ? literals : Gen.OneOf(
                literals, Gen.Select(inner, inner, Expression (left, right) => new Sum(left, right)), Gen.Select(inner, inner, Expression (left, right) => new Quotient(left, right)));
        }),
        "length list" => Gen.Int[1, 100].SelectMany(length => Gen.Int[0, 1000].List[length]),
        "difference zero" or "difference small" or "difference one" => Gen.Select(Gen.Int.Positive, Gen.Int.Positive),
        "binheap" => Heaps(int.MinValue, ShrinkingProblems.HeapDepth),
        "coupling" => Gen.Int[0, 10].List,
        "deletion" => Gen.Select(Gen.Int.List, Gen.Int[0, 10]),
        _ => null,
    };

    private static Gen<Heap?> Heaps(int leastKey, int depth) => depth == 0
        ? Gen.Const((Heap?)null)
        : Gen.OneOf(
            Gen.Const((Heap?)null),
            (leastKey == int.MinValue ? Gen.Int : Gen.Int[leastKey, int.MaxValue])
                .SelectMany(key => Gen.Select(Heaps(key, depth - 1), Heaps(key, depth - 1), Heap? (left, right) => new Heap(key, left, right))));
}
