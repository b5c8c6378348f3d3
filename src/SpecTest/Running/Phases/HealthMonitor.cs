using System.Globalization;
using SpecTest.Derivation;

namespace SpecTest.Running;

/// <summary>Watches generation for signs that the property tests less than it seems to, and says when to give up.</summary>
internal sealed class HealthMonitor(RunContext run)
{
    /// <summary>How many examples are timed, after the first, which pays for JIT.</summary>
    public const int TimedExamples = 20;

    private const int LargeBase = 250_000;
    private const int DiscardsPerValid = 50;
    private const int HopelessDiscards = 1000;

    private static readonly TimeSpan s_slowGeneration = TimeSpan.FromSeconds(2);

    private readonly int _examplesBefore = run.Statistics.Examples;
    private Dictionary<string, int>? _reasons;
    private int _filtered;
    private int _tooLarge;
    private TimeSpan _generating;

    /// <summary>Whether so much was discarded that more tries would be wasted.</summary>
    public bool GaveUp { get; private set; }

    private int Valid => run.Statistics.Examples - _examplesBefore;

    private string CommonestReason => _reasons?.MaxBy(reason => reason.Value).Key ?? "";

    public void OnBaseExample(int size)
    {
        if (size > LargeBase)
        {
            Fail(HealthCheck.LargeBaseExample,
                $"Even the simplest input has {size} elements, so every example is slow and no counterexample can be small. Lower the minimum lengths.");
        }
    }

    public void OnGenerated(TimeSpan took, int count)
    {
        _generating += took;
        var calls = run.Runner.SlowCalls;
        var spent = _generating - calls.Rehearsing;
        if (spent > s_slowGeneration && !calls.IsLenient)
        {
            var cause = calls.DescribeSlowest(spent)
                ?? "Make the inputs smaller, or move slow work out of the strategy and into the test.";
            Fail(HealthCheck.TooSlow, string.Create(
                CultureInfo.InvariantCulture,
                $"Generating only {count} inputs took {spent.TotalSeconds:0.0} s. {cause}"));
        }
    }

    public void OnDiscard(Discard discard, bool isEnumerating)
    {
        if (discard.SlowCall is { } slow)
        {
            OnSlowCall(slow);
        }

        _reasons ??= [];
        _reasons[discard.Cause.Message] = _reasons.GetValueOrDefault(discard.Cause.Message) + 1;
        _ = discard.Cause.IsTooLarge ? _tooLarge++ : _filtered++;
        if (isEnumerating)
        {
            // Walking a small space ends by itself, and misses nothing however much is discarded.
            return;
        }

        if (_tooLarge >= 20 && _tooLarge > 2 * Valid)
        {
            Fail(HealthCheck.DataTooLarge,
                $"{_tooLarge} inputs were abandoned, against {Valid} that ran, because {CommonestReason}. Bound the lengths, or give the recursion a case that ends it, as the first option of its OneOf.");
        }

        if (Valid > 0 && _filtered >= 200 && _filtered > DiscardsPerValid / 2 * Valid)
        {
            Fail(HealthCheck.FilterTooMuch,
                $"{_filtered} inputs were discarded, against {Valid} that ran, mostly by {CommonestReason}. Generate valid inputs directly, with bounds or Select, instead of filtering.");
        }

        // Property.Cover can take a run past MaxExamples.
        var wanted = Valid == 0 ? 0 : Math.Max(run.Settings.MaxExamples, Valid);
        GaveUp = _filtered + (10L * _tooLarge) >= HopelessDiscards + ((long)DiscardsPerValid * wanted);
    }

    /// <summary>A property that ran on no generated input has shown nothing.</summary>
    public void Finish()
    {
        if (run.Failures.HasAny || _reasons is null)
        {
            return;
        }

        if (Valid == 0)
        {
            run.Failures.Verdicts.Add(FailureText.OfRun(
                FailureKind.Unsatisfiable,
                $"No valid example: all {_filtered + _tooLarge} inputs were discarded, mostly {(_tooLarge > _filtered ? "because" : "by")} {CommonestReason}. Check that it can be met, and generate valid inputs directly instead of filtering."));
        }
        else if (GaveUp && run.Statistics.Examples < run.Settings.MaxExamples)
        {
            run.Log.Warn($"Only {run.Statistics.Examples} of {run.Settings.MaxExamples} examples ran; the rest were discarded, mostly by {CommonestReason}.");
        }
    }

    private void OnSlowCall(SlowCallException slow)
    {
        if (run.Runner.SlowCalls.IsLenient)
        {
            run.Log.Warn($"Inputs for which {slow.Callee} is too slow or too large were left out. {slow.Message}");
            return;
        }

        // It stands beside a failure that was found already, since it ends the search for others.
        run.Failures.Verdicts.Add(FailureText.OfRun(
            FailureKind.HealthCheck,
            $"Health check {HealthCheck.TooSlow} failed. {slow.Message}\n"
                + $"To leave such inputs out, set SuppressHealthCheck = HealthCheck.{HealthCheck.TooSlow}."));
    }

    private void Fail(HealthCheck check, string message)
    {
        if ((run.Settings.SuppressHealthCheck & check) == 0 && !run.Failures.HasAny)
        {
            run.Failures.Verdicts.Add(FailureText.OfRun(
                FailureKind.HealthCheck, $"Health check {check} failed. {message}\nIf this is expected, set SuppressHealthCheck = HealthCheck.{check}."));
        }
    }
}
