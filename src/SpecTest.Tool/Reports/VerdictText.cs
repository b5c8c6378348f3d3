using System.Globalization;
using SpecTest.Tool.Adoption;
using SpecTest.Tool.Foundation;
using SpecTest.Tool.Results;
using SpecTest.Tool.Verdicts;

namespace SpecTest.Tool.Reports;

/// <summary>The verdict of a run in words, with what to do next.</summary>
internal static class VerdictText
{
    private const int MostIdsInACommand = 3;

    public static string Of(Report report) => report.ExitCode switch
    {
        ExitCode.Verified when report.Shard is { } shard =>
            $"Nothing failed in shard {shard.Index}/{shard.Count}. spec-test merge gives the verdict.",
        ExitCode.Verified when report.Fuzzed is { } fuzzed =>
            $"No failure found in {Wording.Count(fuzzed.Sum(test => test.Examples), "example")}.",
        ExitCode.Verified => Sentences(Passed(report), HintToAdopt(report), HintToKeepEvidence(report)),
        ExitCode.MissingEvidence => Sentences(
            $"Not verified: {NoEvidence(report)}.",
            ReportText.AdviceOnMissing(report.Requirements.Where(spec => spec.IsUnacceptedGap)),
            HintToAdopt(report),
            HintToKeepEvidence(report)),
        ExitCode.LowLineCoverage => string.Create(CultureInfo.InvariantCulture,
            $"Not verified: line coverage is {report.Lines?.Summary}, under the threshold of {report.LineThreshold}%."),
        ExitCode.CouldNotVerify => "Could not verify.",
        _ => Failed(report),
    };

    private static string Failed(Report report)
    {
        if (report.Fuzzed?.Count(test => test.Result.Outcome == TestOutcome.Failed) is > 0 and var failed)
        {
            var wasCaught = report.Requirements.SelectMany(spec => spec.Contracts).SelectMany(ContractText.Unreported).Any();
            var contract = wasCaught ? ", and a contract whose violation was caught" : "";
            return $"Failed: {Wording.Count(failed, "test")} of {report.Fuzzed.Count}{contract}.";
        }

        if (report.Count(Status.Failing) is > 0 and var failing)
        {
            return $"Failed: {Wording.Count(failing, "requirement")} did not hold.";
        }

        return report.OtherFailures.Count() is > 0 and var others
            ? $"Failed: {Wording.Count(others, "test")} failed, citing no requirement."
            : "Failed: the test run had errors.";
    }

    private static string Passed(Report report)
    {
        if (report.UnacceptedGaps > 0)
        {
            return $"Nothing failed, but there is {NoEvidence(report)}.";
        }

        var weakEvidence = DescribeWeak(report);
        if (report.Count(Gap.Accepted) is > 0 and var accepted)
        {
            return Sentences(
                $"Nothing failed and no gap is new, but there is still no evidence for {Wording.Count(accepted, "accepted gap")}.",
                weakEvidence is null ? null : $"The {weakEvidence}");
        }

        if (report.Count(Status.Passing) == 0)
        {
            return "Nothing failed, and nothing needed a test.";
        }

        return weakEvidence is null ? "Verified." : $"Verified, but the {weakEvidence}";
    }

    /// <summary>"no evidence for 3 requirements (2 new gaps, 1 with lost evidence), besides 390 accepted gaps".</summary>
    private static string NoEvidence(Report report)
    {
        var kinds = new List<string>();
        if (report.Count(Gap.New) is > 0 and var added)
        {
            kinds.Add(Wording.Count(added, "new gap"));
        }

        if (report.Count(Gap.Lost) is > 0 and var lost)
        {
            kinds.Add(string.Create(CultureInfo.InvariantCulture, $"{lost:N0} with lost evidence"));
        }

        if (report.Requirements.Count(spec => spec.IsUnacceptedGap && spec.IsReworded) is > 0 and var reworded)
        {
            kinds.Add(string.Create(CultureInfo.InvariantCulture, $"{reworded:N0} with changed words"));
        }

        var ofWhich = kinds.Count > 0 ? $" ({string.Join(", ", kinds)})" : "";
        var besides = report.Count(Gap.Accepted) is > 0 and var accepted ? $", besides {Wording.Count(accepted, "accepted gap")}" : "";
        return $"no evidence for {Wording.Count(report.UnacceptedGaps, "requirement")}{ofWhich}{besides}";
    }

    private static string? DescribeWeak(Report report)
    {
        var weak = report.Requirements.Where(spec => spec is { Status: Status.Passing, IsWeak: true }).ToList();
        var causes = weak.SelectMany(spec => spec.Weaknesses).Distinct().Order().Select(WeakText.Cause);
        return weak.Count == 0
            ? null
            : $"evidence for {Wording.Count(weak.Count, "requirement")} is weak: {string.Join(", or ", causes)}. "
                + "--strict counts that as missing.";
    }

    private static string? HintToAdopt(Report report) => report.HasLock || report.UnacceptedGaps == 0
        ? null
        : $"To adopt step by step, spec-test accept records today's gaps in {LockFile.Name}, and then only new ones fail.";

    // Weak evidence is left out: accept --strict records it as a gap again, and new words need a review first.
    private static string? HintToKeepEvidence(Report report)
    {
        var gained = report.Requirements
            .Where(spec => spec is { AcceptedAs: Status.Missing, Status: Status.Passing, IsWeak: false })
            .ToList();
        if (gained.Count == 0)
        {
            return null;
        }

        var command = ReportText.AcceptCommand(gained.Count <= MostIdsInACommand ? gained : []);
        return $"{Wording.Count(gained.Count, "accepted gap")} gained evidence: run {command} so that it cannot be lost again.";
    }

    private static string Sentences(params string?[] sentences) => string.Join(' ', sentences.OfType<string>());
}
