using System.Diagnostics;
using SpecTest.Choices;
using SpecTest.Shrinking.Passes;

namespace SpecTest.Shrinking;

/// <summary>
/// Edits a failing example's choices towards the least that fail the same way (MacIver and Donaldson, ECOOP 2020).
/// It knows nothing of values: strategies rebuild them from the edited choices, so they stay valid.
/// </summary>
/// <remarks>
/// A pass is a method in <c>Passes</c>, named in one of the two lists here. It finds nodes in <see cref="Tree"/> and
/// offers edited trees to <see cref="Try"/>. An edit need not be valid or smaller, as the target checks both.
/// Each pass opens with a worked example, which <c>WorkedExampleTests</c> runs.
/// </remarks>
internal sealed class Shrinker(IShrinkTarget target)
{
    /// <summary>
    /// Values that hold each other in place can creep down for ever. So the last resorts get a turn this often, even
    /// while the main passes make progress.
    /// </summary>
    private const int RoundsBetweenLastResorts = 3;

    // What removes structure comes before what simplifies values, so that no run is spent on a value that will go.
    private static readonly Action<Shrinker>[] s_mainPasses =
    [
        DescendantPass.Run,
        DeletionPass.Run,
        BoundLengthPass.Run,
        JoinPass.Join,
        RelabelPass.Run,
        ZeroPass.Run,
        BranchPass.Run,
        TogetherPass.LowerEqual,
        RedistributePass.Pack,
        RedistributePass.Gather,
        TogetherPass.LowerClusters,
        ValuePass.Run,
        FlagsPass.Run,
    ];

    // These cost more and succeed less often, so they run mainly when the main passes are stuck.
    private static readonly Action<Shrinker>[] s_lastResorts =
    [
        IndexPass.Run,
        SequencePass.Run,
        PairPass.Run,
        SharedTextPass.Run,
        ReorderPass.SortSiblings,
        RedistributePass.Run,
        JoinPass.Split,
        ReorderPass.SwapLookalikes,
        TogetherPass.LowerPairs,
        TogetherPass.FlipSigns,
        MultiplePass.Scale,
        MultiplePass.Stride,
        BranchPass.RunWithFreshValues,
        RedistributePass.Borrow,
        BitPass.Run,
        ValuePass.RunThoroughly,
    ];

    /// <summary>The best example so far. Each improvement gives a new one, whose nodes are all new.</summary>
    public TreeIndex Tree
    {
        get
        {
            if (field is null || field.Root != target.Best)
            {
                field = new TreeIndex(target.Best);
            }

            return field;
        }
    }

    /// <inheritdoc cref="IShrinkTarget.Literals"/>
    public IReadOnlyList<long> Literals => target.Literals;

    /// <summary>Shrinks until no pass makes progress.</summary>
    public void Run()
    {
        for (var round = 1; !target.Best.IsSimplest; round++)
        {
            var moved = MakesProgress(RunMainPasses);
            if (moved && round % RoundsBetweenLastResorts != 0)
            {
                continue;
            }

            // After the first that helps, the main passes are the cheaper way on.
            var rescued = s_lastResorts.Any(MakesProgress);
            if (!moved && !rescued)
            {
                return;
            }
        }
    }

    /// <inheritdoc cref="IShrinkTarget.Try"/>
    public ShrinkResult Try(ChoiceGroup candidate)
    {
        var before = target.Best;
        var result = target.Try(candidate);
        Debug.Assert(
            result != ShrinkResult.Improved || Node.Compare(target.Best, before) < 0,
            "An improvement must be smaller than the best before it, or shrinking may never end.");
        Debug.Assert(
            result == ShrinkResult.Improved || target.Best == before,
            "Only an improvement may replace the best example, as a pass goes on editing the nodes that it holds.");
        return result;
    }

    public bool Improves(ChoiceGroup candidate) => Try(candidate) == ShrinkResult.Improved;

    /// <summary>Tries the best example with one of its nodes replaced.</summary>
    public bool Improves(Node old, Node replacement)
    {
        var candidate = target.Best.Replace(old, replacement);
        Debug.Assert(candidate != target.Best, "The node must be of the best example, and not of an earlier one.");
        return Improves(candidate);
    }

    /// <summary>Visits each position of a list once. After an improvement, it lists the new best example.</summary>
    public void ForEach<T>(Func<TreeIndex, IReadOnlyList<T>> items, Action<T> visit)
    {
        var tree = Tree;
        var list = items(tree);
        for (var i = 0; i < list.Count; i++)
        {
            visit(list[i]);
            if (Tree != tree)
            {
                tree = Tree;
                list = items(tree);
            }
        }
    }

    /// <summary>Like <see cref="ForEach"/>, but stays at a position while <paramref name="improve"/> works.</summary>
    public void Exhaust<T>(Func<TreeIndex, IReadOnlyList<T>> items, Func<T, bool> improve)
    {
        var list = items(Tree);
        var position = 0;
        while (position < list.Count)
        {
            var before = target.Best;
            var improved = improve(list[position]);
            Debug.Assert(improved == (target.Best != before), "A step must say truly whether it improved the example.");
            if (improved)
            {
                list = items(Tree);
            }
            else
            {
                position++;
            }
        }
    }

    private static void RunMainPasses(Shrinker shrinker) => Array.ForEach(s_mainPasses, pass => pass(shrinker));

    private bool MakesProgress(Action<Shrinker> pass)
    {
        var before = target.Best;
        pass(this);
        return target.Best != before;
    }
}
