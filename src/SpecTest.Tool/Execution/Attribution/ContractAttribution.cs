using SpecTest.Contracts.Evidence;
using SpecTest.Tool.Discovery;
using SpecTest.Tool.Execution.Journals;
using SpecTest.Tool.Foundation;
using SpecTest.Tool.Results;

namespace SpecTest.Tool.Execution.Attribution;

/// <summary>Decides which violations count against their contracts, and which tests failed by them.</summary>
internal sealed class ContractAttribution
{
    private const string Swallowed = "No failed test reports this, so its exception was caught. A postcondition or an invariant must hold even so.";

    private const string Handled = "This went to ContractViolations.Handler, so the call went on. It counts even so.";

    private static readonly Violation Unlogged = new(
        ViolationKind.Postcondition, "", "A postcondition or an invariant was violated, and the test process ended before it could say which.", "");

    private readonly RunResults _run;
    private readonly List<TestResult> _failed;
    private readonly List<Traced> _violations;

    private ContractAttribution(RunResults run, IReadOnlyList<ContractEvidence> evidence)
    {
        _run = run;
        _failed = [.. run.Tests.Where(test => test.Outcome == TestOutcome.Failed)];
        var byFrame = run.Tests
            .SelectMany(test => test.Test.DeclaringClasses, (test, type) => (Frame: $"{type.Replace('+', '.')}.{test.Test.Name.Method}", Test: test))
            .ToLookup(pair => pair.Frame, pair => pair.Test);
        _violations = [.. evidence.SelectMany(counted => counted.Violations, (counted, violation) =>
            new Traced(counted, violation, [.. byFrame[violation.Callers.FirstOrDefault(byFrame.Contains) ?? ""]]))];
    }

    /// <summary>Adds the contracts' results to those of one project's tests.</summary>
    public static RunResults Apply(RunResults run, IReadOnlyList<ContractEvidence> evidence)
    {
        var attribution = new ContractAttribution(run, evidence);
        return run with
        {
            Tests = [.. run.Tests.Select(test => test.Outcome == TestOutcome.Failed ? test with { ViolatedContracts = attribution.ViolatedBy(test) } : test)],
            Contracts = [.. evidence.Select(attribution.Decide)],
        };
    }

    private List<DiscoveredContract> ViolatedBy(TestResult test) =>
        [.. _violations.Where(traced => FailedBy(test, traced)).Select(traced => traced.Evidence.Contract).Distinct()];

    private ContractResult Decide(ContractEvidence evidence)
    {
        var breaches = _violations.Where(traced => ReferenceEquals(traced.Evidence, evidence)).Select(Judge).OfType<Breach>().ToList();
        if (evidence.Broken > 0 && evidence.Violations.All(violation => violation.IsCallersFault))
        {
            breaches.Add(new Breach(Unlogged, Test: null, Explanation: ""));
        }

        return new ContractResult(evidence.Contract) { Held = evidence.Held, Violations = evidence.Refused + evidence.Broken, Breaches = breaches };
    }

    private Breach? Judge(Traced traced)
    {
        var (_, violation, tests) = traced;
        var test = tests.Count == 1 ? tests[0].Test : null;
        if (_failed.Any(failed => FailedBy(failed, traced)) || _run.Problems.Any(problem => problem.Severity == Severity.Failure && violation.IsToldBy(problem.Message)))
        {
            return new Breach(violation, test, Explanation: null);
        }

        if (!violation.IsCallersFault)
        {
            return new Breach(violation, test, violation.Kind == ViolationKind.Reported ? Handled : Swallowed);
        }

        // Code between the test and the contract may have turned the exception into another failure.
        var suspects = (tests.Count > 0 ? tests.Where(caller => caller.Outcome == TestOutcome.Failed) : _failed).Where(suspect => !Accepts(suspect, traced)).ToList();
        return suspects.Count == 0 ? null : new Breach(violation, test, tests.Count > 0
            ? $"{suspects[0].Test.Name.Short} broke this precondition and then failed in another way, perhaps because of it."
            : $"The stack does not say which test broke this precondition. It counts for as long as a test that may have, such as {suspects[0].Test.Name.Short}, fails.");
    }

    /// <summary>Whether the test expects a violation, or would have discarded the example.</summary>
    private static bool Accepts(TestResult test, Traced traced) =>
        (traced.Tests.Count > 0 && test.Test.PropertyUse.HasFlag(PropertyUse.ExpectsViolation))
        || (traced.Violation.Kind == ViolationKind.Assumption && (traced.Violation.IsInProperty || test.Discarded > 0))
        || (traced.Violation.IsInProperty && test.Test.PropertyUse.HasFlag(PropertyUse.ChecksContract));

    private bool FailedBy(TestResult test, Traced traced)
    {
        // Overloads can word their conditions alike. The stack then says which of them the test called.
        return FailuresOf(test).Any(traced.Violation.IsToldBy)
            && (traced.IsIn(test) || traced.Tests.Count == 0 || !_violations.Any(other => other.IsIn(test) && other.Violation.Headline == traced.Violation.Headline));
    }

    /// <summary>A health check that quotes a condition tells of discarded examples, not of a violation.</summary>
    private static IEnumerable<string?> FailuresOf(TestResult test)
    {
        var failures = test.Properties.SelectMany(property => property.Failures).ToList();
        return failures.Where(failure => failure.Kind is not (FailureKind.HealthCheck or FailureKind.Unsatisfiable)).Select(failure => failure.Report)
            .Concat(test.FailedRows.Where(row => !failures.Any(row.Reports)).Select(row => row.Message));
    }

    /// <param name="Evidence">Where it was counted.</param>
    /// <param name="Violation">The violation.</param>
    /// <param name="Tests">The innermost test on its stack: several when classes inherit it, and none when the stack has no test.</param>
    private sealed record Traced(ContractEvidence Evidence, Violation Violation, IReadOnlyList<TestResult> Tests)
    {
        public bool IsIn(TestResult test) => Tests.Any(caller => caller.Test.Name == test.Test.Name);
    }
}
