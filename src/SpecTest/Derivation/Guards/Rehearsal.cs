using SpecTest.Context;

namespace SpecTest.Derivation;

/// <summary>
/// Before a call with large quantities is made, makes it with small ones that rise towards them, and measures each
/// trial. So a call that would never end is known by one that took a second. Nothing is extrapolated: a method that
/// refuses or clamps large values never has a costly trial.
/// </summary>
/// <example>
/// For <c>new Grid(rows: 3, columns: 9e18)</c> the trials have about 16, 32, 64... columns, and always 3 rows.
/// </example>
internal sealed class Rehearsal
{
    /// <summary>No quantity of the first trial is above twice this.</summary>
    private const double FirstScale = 8;

    /// <summary>Below this, a cost can be exponential and still too small to see.</summary>
    private const double ModestScale = 1024;

    /// <summary>No loop counts further, so larger scales are passed in a few strides.</summary>
    private const double VastScale = 1e20;

    // Loads under the usual limits: one that timing cannot tell from nothing, and one that stands out from noise.
    private const double FaintLoad = 0.0002;
    private const double ClearLoad = 0.03;

    private const int MostSuspects = 8;

    private readonly Callee _callee;
    private readonly CallLimits _limits;
    private readonly CallInput _input;
    private readonly List<Quantity> _quantities = [];
    private (double Scale, double Load)? _firstClearGrowth;
    private double _lastCheapScale;

    public Rehearsal(Callee callee, CallInput input, CallLimits limits)
    {
        _callee = callee;
        _limits = limits;
        var copier = new InputCopier(quantity =>
        {
            _quantities.Add(quantity);
            Largest = Math.Max(Largest, Math.Abs(quantity.Size));
            return quantity.Size;
        });
        _input = copier.Copy(callee, input);
        IsPossible = copier.IsIsolated;
        Fingerprint = copier.Fingerprint;
    }

    /// <summary>Whether trials can be made without a trace on the real input.</summary>
    public bool IsPossible { get; }

    /// <inheritdoc cref="InputCopier.Fingerprint"/>
    public int Fingerprint { get; }

    /// <summary>The size of the largest quantity, without its sign.</summary>
    public double Largest { get; private set; }

    public bool HasLargeQuantity => Largest > 2 * FirstScale;

    /// <summary>Whether the later trials cost clearly more than the first.</summary>
    public bool ShowedGrowth => _firstClearGrowth is not null;

    /// <summary>The time that went on trials which cost no more than the first.</summary>
    public TimeSpan Wasted { get; private set; }

    /// <summary>An upper bound to advise, which was cheap.</summary>
    public int SafeBound => !ShowedGrowth || _lastCheapScale >= 500 ? 1000 : _lastCheapScale >= 50 ? 100 : 10;

    /// <summary>The cost of the first trial that is too much. Null when the real call may be made.</summary>
    /// <param name="mostWasted">When to give up on a method that is slow whatever it is given.</param>
    public CallCost? Run(TimeSpan mostWasted)
    {
        using var scope = EnterScratchExample();
        var isWarmUp = !_callee.HasReturned;
        var first = Try(FirstScale, out _);
        if (first.Exhausted != Exhausted.Nothing)
        {
            return first.Exhausted == Exhausted.Patience ? first : null;
        }

        var least = isWarmUp ? Try(FirstScale, out _) : first;
        Wasted += least.Time;
        for (var scale = 2 * FirstScale; scale < Largest && Wasted < mostWasted;)
        {
            var cost = Try(scale, out var threw);

            // One slow call may be the fault of a busy machine.
            var isOnlySlow = cost.Exhausted == Exhausted.Nothing && cost.Bytes < _limits.Bytes;
            if (isOnlySlow && IsTooMuch(cost, least))
            {
                cost = Try(scale, out threw);
            }

            var grows = Note(scale, cost, least);
            if (IsTooMuch(cost, least))
            {
                return cost;
            }

            if (!threw && IsNearEnough(scale, cost))
            {
                break;
            }

            scale = NextScale(scale, grows);
        }

        return null;
    }

    /// <summary>One quantity for each name that the cost depends on, or may.</summary>
    public List<Quantity> Culprits()
    {
        var suspects = _quantities
            .Where(quantity => Math.Abs(quantity.Size) > 2 * FirstScale || !HasLargeQuantity)
            .OrderByDescending(quantity => Math.Abs(quantity.Size))
            .DistinctBy(quantity => quantity.Name)
            .Take(MostSuspects)
            .ToList();
        if (suspects.Count < 2 || _callee.HasHung || _firstClearGrowth is not var (scale, load))
        {
            return suspects;
        }

        using var scope = EnterScratchExample();
        var guilty = suspects.FindAll(suspect =>
            Try(scale, out var threw, keptSmall: suspect.Name).LoadUnder(CallLimits.Usual) < load / 2 && !threw);

        // A span of time needs a bound at each end.
        var isSpan = guilty.Exists(quantity => Quantities.IsDate(quantity.Type));
        return guilty.Count == 0
            ? suspects
            : suspects.FindAll(suspect => guilty.Contains(suspect) || (isSpan && Quantities.IsDate(suspect.Type)));
    }

    /// <summary>What a trial assumes, notes or draws must not reach the real example.</summary>
    private static ExampleContext.Scope EnterScratchExample()
    {
        var scratch = new ExampleContext();
        scratch.Begin(seed: 0, guide: null);
        return scratch.Enter();
    }

    /// <summary>
    /// Leaves sizes up to the scale as they are, and presses the rest in below twice the scale. That keeps their order,
    /// and makes neither a difference nor a ratio larger, so a loop from one to another is no longer than the real one.
    /// </summary>
    private double Scaled(double size, double scale)
    {
        var excess = Math.Abs(size) - scale;
        return excess <= 0 ? size : Math.CopySign(scale + (excess / Largest * scale), size);
    }

    private double NextScale(double scale, bool grows)
    {
        if (scale > VastScale)
        {
            return scale * scale;
        }

        var needsCare = grows || _callee.Recurses || scale < ModestScale;
        return scale * (needsCare ? 2 : 4);
    }

    private bool IsTooMuch(CallCost cost, CallCost least) =>
        cost.LoadUnder(_limits) >= Math.Max(1, 4 * least.LoadUnder(_limits));

    /// <summary>Whether the real call is within the limits even if its cost is cubic.</summary>
    private bool IsNearEnough(double scale, CallCost cost) =>
        !_callee.Recurses && scale >= ModestScale && cost.LoadUnder(_limits) * Math.Pow(Largest / scale, 3) < 1;

    /// <returns>Whether the trial cost more than the first.</returns>
    private bool Note(double scale, CallCost cost, CallCost least)
    {
        var load = cost.LoadUnder(CallLimits.Usual);
        var grows = load > (2 * least.LoadUnder(CallLimits.Usual)) + FaintLoad;
        if (grows && load >= ClearLoad)
        {
            _firstClearGrowth ??= (scale, load);
        }
        else
        {
            _firstClearGrowth = null;
            _lastCheapScale = scale;
        }

        Wasted += grows ? TimeSpan.Zero : cost.Time;
        return grows;
    }

    private CallCost Try(double scale, out bool threw, string? keptSmall = null)
    {
        var copier = new InputCopier(quantity =>
            Scaled(quantity.Size, quantity.Name == keptSmall ? FirstScale : scale));
        var input = copier.Copy(_callee, _input);
        var outcome = CallThread.Make(new WatchedCall(_callee, input, laysWire: _callee.Recurses), _limits);

        // Whether these values are refused or show a fault, they are not the example's.
        threw = outcome.Error is not null;
        return outcome.Cost;
    }
}
