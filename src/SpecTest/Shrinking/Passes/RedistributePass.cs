using System.Numerics;
using SpecTest.Choices;

namespace SpecTest.Shrinking.Passes;

/// <summary>For a fault that depends on several numbers together: lowers one while later ones make up for it.</summary>
internal static class RedistributePass
{
    private const int ReceiversTried = 3;

    /// <summary>Fills a collection's last elements to their limit, so that its total needs the fewest.</summary>
    /// <example>
    /// Numbers go up to 100, and a test fails when a list adds up to 200. It is stuck at <c>[50, 50, 50, 50]</c>,
    /// since every deletion or lower value loses some of the total. One edit packs it as <c>[100, 100]</c>.
    /// </example>
    public static void Pack(Shrinker shrinker) => shrinker.ForEach(tree => tree.Collections, collection =>
    {
        var view = new NumberView(OwnNumbers(collection));
        var numbers = view.Numbers;
        if (numbers.Count <= 2 || numbers.Count != collection.Elements.Length)
        {
            return;
        }

        var left = numbers.Aggregate(BigInteger.Zero, (total, number) => total + number.Value);
        var packed = new List<Node>();
        for (var i = numbers.Count - 1; i >= 0 && (!left.IsZero || packed.Count < collection.Header.Range.Min); i--)
        {
            var share = numbers[i].Range.Clamp(left);
            packed.Add(view.With(numbers[i], share));
            left -= share;
        }

        packed.Reverse();
        shrinker.Improves(collection, collection.WithElements([.. packed]));
    });

    /// <summary>Adds each element of a collection to the next, so that a total needs fewer of them.</summary>
    /// <example>
    /// A test fails when a list adds up to 100. It is stuck at <c>[40, 60]</c>, as it needs all of both. Deleting the
    /// 40 and adding it to the 60 gives <c>[100]</c>.
    /// </example>
    public static void Gather(Shrinker shrinker) => shrinker.Exhaust(tree => tree.Collections, collection =>
    {
        var numbers = OwnNumbers(collection).FindAll(number => !number.IsSimplest);
        var neighbours = numbers.Zip(numbers.Skip(1)).Take(ReceiversTried);
        return !collection.Header.IsSimplest
            && neighbours.Any(pair => Merges(shrinker, collection, giver: pair.First, receiver: pair.Second));
    });

    /// <summary>Keeps the sum of two numbers, as a total or an overflow needs.</summary>
    /// <example>
    /// A test fails when <c>a + b</c> is 100 or more. It is stuck at <c>(40, 60)</c>, since lowering either loses the
    /// sum. Giving b what a loses leads to <c>(0, 100)</c>, which is simpler because earlier choices count first.
    /// </example>
    public static void Run(Shrinker shrinker)
    {
        for (var i = 0; i < shrinker.Tree.Amounts.Count; i++)
        {
            var tree = shrinker.Tree;
            var giver = tree.Amounts[i];
            if (giver.IsSimplest)
            {
                continue;
            }

            foreach (var receiver in Receivers(giver, tree.Amounts.Skip(i + 1)).TakeWhile(_ => shrinker.Tree == tree))
            {
                Move(shrinker, new NumberView(giver, receiver));
            }
        }
    }

    /// <summary>
    /// Lowers a number by one and raises its later siblings to their limits, as in long subtraction: a product, or a
    /// date after some day, stays large enough that way.
    /// </summary>
    /// <example>
    /// Two numbers go from 1 to 50, and a test fails when their product is 100 or more. <see cref="Run"/> is stuck at
    /// <c>(10, 10)</c>, since 9 times 11 is 99. Borrowing gives <c>(9, 50)</c>, and from there <c>(2, 50)</c>.
    /// </example>
    public static void Borrow(Shrinker shrinker) => shrinker.ForEach(tree => tree.Groups, group =>
    {
        var tree = shrinker.Tree;
        var numbers = OwnNumbers(group);
        for (var i = 0; i + 1 < numbers.Count && shrinker.Tree == tree; i++)
        {
            if (!numbers[i].IsSimplest)
            {
                BorrowFrom(shrinker, new NumberView(numbers[i..]));
            }
        }
    });

    private static List<Choice> OwnNumbers(ChoiceGroup group) =>
        [.. group.Children.OfType<Choice>().Where(NumberView.Includes)];

    private static bool Merges(Shrinker shrinker, ChoiceGroup collection, Choice giver, Choice receiver)
    {
        var view = new NumberView(giver, receiver);
        var (given, taker) = (view.Numbers[0].Offset, view.Numbers[1]);
        if (Wrap(taker.Range, taker.Value + given) is not { } total)
        {
            return false;
        }

        var shorter = collection.WithoutElement(Array.IndexOf(collection.Children, giver) - 1);
        return shrinker.Improves(collection, shorter.Replace(receiver, view.With(taker, total)));
    }

    /// <summary>A few of the later numbers that have room. The last come first: a total ends up there.</summary>
    private static IEnumerable<Choice> Receivers(Choice giver, IEnumerable<Choice> later)
    {
        var rises = AsInteger(giver).Offset.Sign > 0;
        var withRoom = later.Where(choice => HasRoom(AsInteger(choice))).ToList();
        var lastInUse = withRoom.Where(number => !number.IsSimplest).Reverse().Take(ReceiversTried);
        return lastInUse.Concat(withRoom.TakeLast(1)).Concat(withRoom.Take(1)).Distinct();

        bool HasRoom(IntegerChoice number) => number.Value != (rises ? number.Range.Max : number.Range.Min);
    }

    private static IntegerChoice AsInteger(Choice number) =>
        number as IntegerChoice ?? new NumberView(number).Numbers[0];

    private static void Move(Shrinker shrinker, NumberView pair)
    {
        var (giver, receiver) = (pair.Numbers[0], pair.Numbers[1]);
        var root = shrinker.Tree.Root;
        var distance = BigInteger.Abs(giver.Offset);
        var range = receiver.Range;
        var total = receiver.Value + giver.Offset;
        if (!range.Contains(total) && (MovesAllByWrapping() || MovesWhatFits()))
        {
            return;
        }

        new DistanceSearch(distance, lower => Try(lower, total - (giver.Offset.Sign * lower))).Lower();

        bool MovesAllByWrapping() => Wrap(range, total) is { } wrapped && Try(0, wrapped) == ShrinkResult.Improved;

        bool MovesWhatFits()
        {
            var limit = range.Clamp(total);
            var room = BigInteger.Abs(limit - receiver.Value);
            return Try(distance - room, limit) == ShrinkResult.Improved;
        }

        ShrinkResult Try(BigInteger lower, BigInteger received) => shrinker.Try(root.Replace(new Dictionary<Node, Node>
        {
            [pair.Original(giver)] = pair.With(giver, giver.AtDistance(lower).Value),
            [pair.Original(receiver)] = pair.With(receiver, received),
        }));
    }

    private static void BorrowFrom(Shrinker shrinker, NumberView view)
    {
        var lender = view.Numbers[0];
        if (lender.IsSimplest)
        {
            return;
        }

        var root = shrinker.Tree.Root;
        var edits = view.Edits(view.Numbers.Skip(1), LimitOf);
        var oneLower = BigInteger.Abs(lender.Offset) - 1;
        if (TryDistance(oneLower) == ShrinkResult.Improved)
        {
            new DistanceSearch(oneLower, TryDistance).Lower();
        }

        ShrinkResult TryDistance(BigInteger lower)
        {
            edits[view.Original(lender)] = view.With(lender, lender.AtDistance(lower).Value);
            return shrinker.Try(root.Replace(edits));
        }
    }

    /// <summary>Far out, but short of the limit of a wide range, so that a product of two does not overflow.</summary>
    private static BigInteger LimitOf(IntegerChoice number)
    {
        var direction = number.Offset.Sign < 0 ? -1 : 1;
        var distance = BigInteger.Max(BigInteger.Abs(number.Offset) * 1024, 1 << 24);
        return number.Range.Clamp(number.Range.Origin + (direction * distance));
    }

    /// <summary>In the range of a machine word, a total wraps as the code's sum does. In another it must fit.</summary>
    private static BigInteger? Wrap(IntegerRange range, BigInteger total)
    {
        if (range.Contains(total))
        {
            return total;
        }

        var size = range.Max - range.Min + 1;
        var isMachineWord = size.IsPowerOfTwo && size > byte.MaxValue;
        return isMachineWord ? range.Min + ((((total - range.Min) % size) + size) % size) : null;
    }
}
