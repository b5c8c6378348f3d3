using System.Globalization;
using SpecTest.Tool.Adoption;
using SpecTest.Tool.Discovery;
using SpecTest.Tool.Foundation;
using SpecTest.Tool.Results;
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

    public static string Verdict(Report report) => VerdictText.Of(report);

    /// <summary>The command that accepts these requirements, ready to paste.</summary>
    public static string AcceptCommand(IEnumerable<RequirementReport> specs)
    {
        var names = specs.Select(spec => spec.Name.Contains(' ', StringComparison.Ordinal) ? $"\"{spec.Name}\"" : spec.Name);
        return string.Join(' ', names.Prepend("spec-test accept"));
    }

    /// <summary>What stands beside the status of a requirement.</summary>
    public static IEnumerable<string> Marks(RequirementReport spec)
    {
        if (spec.Gap is { } gap)
        {
            yield return gap switch { Gap.Accepted => "accepted", Gap.New => "new gap", _ => "lost evidence" };
        }

        if (spec.IsWeak)
        {
            yield return "weak";
        }
    }

    public static string AdviceOnMissing(IEnumerable<RequirementReport> specs)
    {
        var missing = specs.ToList();
        if (missing.Any(spec => spec.IsReworded))
        {
            const string Review = "Review the tests of each requirement whose words changed, then run spec-test accept ID.";
            var others = missing.FindAll(spec => !spec.IsReworded);
            return others.Count == 0 ? Review : $"{Review} {AdviceOnMissing(others)}";
        }

        if (missing.Any(spec => spec.Weaknesses.Contains(Weakness.ThinInputs)))
        {
            const string Widen = "A property that left inputs out is weak evidence, which --strict does not count. "
                + "Follow the remedy that is shown with it, or accept the limit.";
            var others = missing.FindAll(spec => !spec.Weaknesses.Contains(Weakness.ThinInputs));
            return others.Count == 0 ? Widen : $"{Widen} {AdviceOnMissing(others)}";
        }

        var skipped = missing.Count(spec => spec.Tests.Count > 0);
        return missing.All(spec => spec.IsWeak) ? "A test that cannot fail is weak evidence, which --strict does not count. Make it assert something."
            : missing.Any(spec => spec.IsWeak) ? $"Make the tests that cannot fail assert something. {AdviceOnMissing(missing.Where(spec => !spec.IsWeak))}"
            : missing.All(spec => spec.Contracts.Count > 0) ? "A contract is evidence only once a test has called its member with valid arguments."
            : skipped == 0 ? "Link a test with [Spec(\"ID\")], or tag the requirement [manual]."
            : skipped == missing.Count ? "Every linked test was skipped or filtered out: let one run, or tag the requirement [skip]."
            : "Let the skipped tests run, and link a test with [Spec(\"ID\")] where none is, or tag the requirement [manual].";
    }

    /// <summary>A line for each test and contract that cites the requirement.</summary>
    public static IEnumerable<string> Evidence(RequirementReport spec) => spec.Tests
        .Select(test => $"{FailureSection.NameOf(test)} {Word(test.Outcome)}" + test switch
        {
            { Properties.Count: > 0 } => ": " + Properties(test),
            { Outcome: TestOutcome.Skipped, Message: { } reason } => ": " + reason,
            _ => "",
        } + Doubt(test) + LinkedBy(spec, test))
        .Concat(spec.Contracts.Select(contract => $"contract of {contract.Contract.Method} {ContractText.Summary(contract)}"));

    /// <summary>What follows "passed" for a test that is weak evidence.</summary>
    public static string Doubt(TestResult test) =>
        test.IsHollowPass ? $", but cannot fail: {test.Test.WhyCannotFail}" : test.IsWeakPass ? ", but is weak" : "";

    /// <summary>" (linked by comment)". An attribute goes without saying.</summary>
    public static string LinkedBy(RequirementReport spec, TestResult test) =>
        spec.LinkOf(test) is var style and not LinkStyle.Attribute ? $" (linked by {Word(style)})" : "";

    /// <summary>"PAY-001 has only weak evidence. None of its tests ...".</summary>
    public static string Weak(RequirementReport spec) => $"{spec.Name} has only weak evidence. {string.Join(' ', WeakText.Reasons(spec))}";

    /// <summary>"PAY-001 has no evidence. Link a test ...".</summary>
    public static string Missing(RequirementReport spec)
    {
        var standing = spec.Gap switch
        {
            Gap.Accepted => $" The gap is accepted in {LockFile.Name}.",
            Gap.New => $" It is a new gap, which {LockFile.Name} does not have.",
            Gap.Lost => $" It has lost its evidence: it was accepted as {Word(spec.AcceptedAs!)}.",
            _ => "",
        };
        return spec.IsWeak
            ? $"{Weak(spec)} --strict counts that as missing.{standing}"
            : $"{spec.Name} has no evidence.{standing} {AdviceOnMissing([spec])}";
    }

    /// <summary>What a requirement says beyond its description: its body, then each scenario with its steps indented.</summary>
    public static IEnumerable<string> Particulars(RequirementReport spec)
    {
        var scenarios = spec.Requirement.Scenarios
            .SelectMany(scenario => scenario.Steps.Select(step => "  " + step).Prepend("Scenario: " + scenario.Title));
        return spec.Requirement.Body is { Length: > 0 } body ? scenarios.Prepend(body) : scenarios;
    }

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
