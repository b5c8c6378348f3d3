using System.Globalization;
using SpecTest.Tool.Execution;
using SpecTest.Tool.Verdicts;

namespace SpecTest.Tool.Reports;

/// <summary>The sentences that every format for people shares, as plain text.</summary>
internal static class ReportText
{
    public static string Word(Enum value) => value switch
    {
        Status.NotRun or TestOutcome.NotRun => "not run",
        FailureKind.HealthCheck => "health check",
        _ => value.ToString().ToLowerInvariant(),
    };

    public static string Verdict(Report report)
    {
        var unproven = $"no evidence for {Wording.Count(report.Count(Status.Missing), "requirement")}";
        return report.ExitCode switch
        {
            ExitCode.Verified when report.Shard is { } shard => $"Nothing failed in shard {shard.Index}/{shard.Count}. spec-test merge gives the verdict.",
            ExitCode.Verified when report.Fuzzed is { } fuzzed => $"No failure found in {Wording.Count(fuzzed.Sum(test => test.Examples), "example")}.",
            ExitCode.Failed when report.Fuzzed?.Count(test => test.Result.Outcome == TestOutcome.Failed) is > 0 and var failed =>
                $"Failed: {Wording.Count(failed, "test")} of {report.Fuzzed.Count}"
                + (report.Requirements.SelectMany(spec => spec.Contracts).SelectMany(ContractText.Unreported).Any() ? ", and a contract whose violation was caught." : "."),
            ExitCode.Verified when report.Count(Status.Missing) > 0 => $"Nothing failed, but there is {unproven}.",
            ExitCode.Verified when report.Count(Status.Passing) == 0 => "Nothing failed, and nothing needed a test.",
            ExitCode.Verified when report.Requirements.Count(spec => spec.IsWeak) is > 0 and var weak =>
                $"Verified, but the evidence for {Wording.Count(weak, "requirement")} is weak: only tests that cannot fail. --strict counts that as missing.",
            ExitCode.Verified => "Verified.",
            ExitCode.MissingEvidence => $"Not verified: {unproven}. {AdviceOnMissing(report.Requirements.Where(spec => spec.Status == Status.Missing))}",
            ExitCode.LowLineCoverage => string.Create(CultureInfo.InvariantCulture,
                $"Not verified: line coverage is {report.Lines?.Summary}, under the threshold of {report.LineThreshold}%."),
            ExitCode.CouldNotVerify => "Could not verify.",
            _ when report.Count(Status.Failing) > 0 => $"Failed: {Wording.Count(report.Count(Status.Failing), "requirement")} did not hold.",
            _ when report.OtherFailures.Any() => $"Failed: {Wording.Count(report.OtherFailures.Count(), "test")} failed, citing no requirement.",
            _ => "Failed: the test run had errors.",
        };
    }

    public static string AdviceOnMissing(IEnumerable<RequirementReport> specs)
    {
        var missing = specs.ToList();
        var skipped = missing.Count(spec => spec.Tests.Count > 0);
        return missing.All(spec => spec.IsWeak) ? "A test that cannot fail is weak evidence, which --strict does not count. Make it assert something."
            : missing.Any(spec => spec.IsWeak) ? $"Make the tests that cannot fail assert something. {AdviceOnMissing(missing.Where(spec => !spec.IsWeak))}"
            : missing.All(spec => spec.Contracts.Count > 0) ? "A contract is evidence only once a test has called its member with valid arguments."
            : skipped == 0 ? "Link a test with [Spec(\"ID\")], or tag the requirement [manual]."
            : skipped == missing.Count ? "Every linked test was skipped: let one run, or tag the requirement [skip]."
            : "Let the skipped tests run, and link a test with [Spec(\"ID\")] where none is, or tag the requirement [manual].";
    }

    /// <summary>A line for each test and contract that cites the requirement.</summary>
    public static IEnumerable<string> Evidence(RequirementReport spec) => spec.Tests
        .Select(test => $"{FailureSection.NameOf(test)} {Word(test.Outcome)}" + test switch
        {
            { Properties.Count: > 0 } => ": " + Properties(test),
            { Outcome: TestOutcome.Skipped, Message: { } reason } => ": " + reason,
            _ => "",
        } + Hollowness(test))
        .Concat(spec.Contracts.Select(contract => $"contract of {contract.Contract.Method} {ContractText.Summary(contract)}"));

    public static string Hollowness(TestResult test) => test.IsHollowPass ? $", but cannot fail: {test.Test.WhyCannotFail}" : "";

    /// <summary>"PAY-001 has only weak evidence: ...".</summary>
    public static string Weak(RequirementReport spec) => $"{spec.Name} has only weak evidence: none of its tests that passed can fail.";

    /// <summary>"PAY-001 has no evidence. Link a test ...".</summary>
    public static string Missing(RequirementReport spec) => $"{spec.Name} has no evidence. {AdviceOnMissing([spec])}";

    /// <summary>The failures, each under its headline.</summary>
    public static string Failures(IEnumerable<FailureBlock> failures) =>
        string.Join("\n\n", failures.Select(failure => $"{failure.Headline}\n\n{failure.Details}"));

    public static string Properties(TestResult test)
    {
        var discarded = test.Discarded > 0 ? string.Create(CultureInfo.InvariantCulture, $", {test.Discarded:N0} discarded") : "";
        var examples = Wording.Count(test.ExamplesRun, "example") + discarded;
        var subject = test.Properties.Count == 1 ? "its property" : "its properties";
        return test switch
        {
            _ when test.Properties.Any(property => property.Failures.Count > 0) => $"{examples}, {Wording.Count(test.ShrinkCount, "shrink")}",
            _ when test.Properties.All(property => !property.Passed) => $"{subject} could not run",
            _ when test.Properties.Any(property => !property.Passed) => $"a property could not run, and the rest held for {examples}",
            { Outcome: TestOutcome.Failed } => $"{subject} held for {examples}, but {test.Fault?.Brief ?? "the test failed elsewhere"}",
            _ => examples,
        };
    }
}
