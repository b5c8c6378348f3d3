using System.Text.Json;
using System.Text.Json.Nodes;
using SpecTest.Journal;
using SpecTest.Tool.Discovery;
using SpecTest.Tool.Foundation;
using SpecTest.Tool.Results;
using SpecTest.Tool.Verdicts;
using static SpecTest.Tool.Reports.JsonText;

namespace SpecTest.Tool.Reports;

/// <summary>The report for programs. Its fields are an interface, documented in docs/reports.md and docs/report.schema.json.</summary>
internal sealed class JsonReport(Report report)
{
    private const int Format = 1;

    public void Write(TextWriter writer)
    {
        var json = new JsonObject { ["format"] = Format, ["summary"] = Summary(), ["specs"] = Each(report.Requirements, Spec) };
        if (!report.IsListing)
        {
            json["other_failures"] = Each(report.OtherFailures, test => Test(test));
            json["other_tests"] = Each(
                report.Tests.Where(test => test.Outcome != TestOutcome.Failed).Except(report.Requirements.SelectMany(spec => spec.Tests)),
                test => Test(test));
            json["failures"] = Each(FailureSection.Of(report), Block);
            json["fail_on_missing"] = report.FailOnMissing;
        }

        if (report.Lines is { } lines)
        {
            json["line_coverage"] = new JsonObject
            {
                ["percent"] = lines.Percent,
                ["covered"] = lines.Covered,
                ["total"] = lines.Total,
                ["threshold"] = report.LineThreshold,
                ["files"] = Each(lines.Files, file => new JsonObject { ["file"] = file.Path, ["covered"] = Each(file.Covered, line => line), ["missed"] = Each(file.Missed, line => line) }),
            };
        }

        if (report.Fuzzed is { } fuzzed)
        {
            json["fuzzed"] = Each(fuzzed, test => new JsonObject
            {
                ["full_name"] = test.Result.Test.Name.Full,
                ["outcome"] = Name(test.Result.Outcome),
                ["examples"] = test.Examples,
                ["seconds"] = Math.Round(test.Seconds, 1),
                ["edges"] = test.Edges,
                ["corpus"] = test.Corpus,
                ["resumed"] = test.Resumed,
                ["exhausted"] = test.IsExhausted,
            });
        }

        if (report.Shard is { } shard)
        {
            json["shard"] = new JsonObject { ["index"] = shard.Index, ["count"] = shard.Count, ["evidence"] = shard.ToJson(report.Root) };
        }

        json["problems"] = Each(report.Problems, Problem);
        json["exit_code"] = (int)report.ExitCode;
        JsonText.Write(json, writer);
    }

    private JsonObject Summary()
    {
        var summary = new JsonObject { ["total"] = report.Requirements.Count };
        if (!report.IsListing)
        {
            foreach (var status in Enum.GetValues<Status>())
            {
                summary[Name(status)] = report.Count(status);
            }

            summary["coverage_percent"] = report.CoveragePercent ?? 0;
        }

        if (report.HasLock)
        {
            summary["accepted"] = report.Count(Gap.Accepted);
        }

        return summary;
    }

    private JsonObject Spec(RequirementReport spec)
    {
        var json = Locate(spec.Requirement.Location, new JsonObject
        {
            ["id"] = spec.Requirement.Id,
            ["qualified_id"] = spec.Requirement.QualifiedId,
            ["description"] = spec.Requirement.Description,
        });
        if (spec.Requirement.Body.Length > 0)
        {
            json["body"] = spec.Requirement.Body;
        }

        if (spec.Requirement.Scenarios.Count > 0)
        {
            json["scenarios"] = Each(spec.Requirement.Scenarios, scenario =>
                new JsonObject { ["title"] = scenario.Title, ["steps"] = Each(scenario.Steps, step => step) });
        }

        json["tags"] = Each(spec.Requirement.Tags, tag => tag);
        json["related_issues"] = Each(spec.Requirement.RelatedIssues, issue =>
            new JsonObject { ["title"] = issue.Title, ["target"] = issue.Target, ["broken"] = issue.IsBroken });
        if (spec.Status is { } status)
        {
            json["status"] = Name(status);
        }

        if (spec.Gap is { } gap)
        {
            json["gap"] = Name(gap);
        }

        if (spec.IsWeak)
        {
            json["weak"] = true;
            json["weak_reasons"] = Each(WeakText.Reasons(spec), reason => reason);
        }

        if (report.Lines is not null)
        {
            json["lines_reached"] = new JsonObject(spec.LinesReached.Files.Select(file =>
                KeyValuePair.Create<string, JsonNode?>(file.Path, Each(file.Covered, line => line))));
        }

        json["contracts"] = Each(spec.Contracts, Contract);
        json["tests"] = Each(spec.Tests, test => Test(test, spec.LinkOf(test)));
        return json;
    }

    private JsonObject Contract(ContractResult contract)
    {
        var json = Locate(contract.Contract.Location, new JsonObject { ["method"] = contract.Contract.Method });
        if (!report.IsListing)
        {
            json["checks"] = contract.Checks;
            json["violations"] = contract.Violations;
            json["outcome"] = Name(contract.Outcome);
            json["message"] = contract.Breaches is [var first, ..] ? first.Violation.Message : null;
        }

        return json;
    }

    private JsonObject Test(TestResult test, LinkStyle? link = null)
    {
        var json = Locate(test.Test.Location, new JsonObject
        {
            ["name"] = test.Test.Name.Short,
            ["full_name"] = test.Test.Name.Full,
            ["kind"] = Name(test.Kind),
            ["project"] = Paths.Show(report.Root, test.Target.Project),
            ["target_framework"] = test.Target.TargetFramework,
        });
        if (link is { } style)
        {
            json["linked_by"] = Name(style);
        }

        if (test.Test.WhyCannotFail is { } reason)
        {
            json["cannot_fail"] = reason;
        }

        if (test.IsWeakPass)
        {
            json["weak"] = true;
        }

        if (WeakText.Reasons(test).Any())
        {
            json["weak_reasons"] = Each(WeakText.Reasons(test), text => text);
        }

        if (!report.IsListing)
        {
            json["outcome"] = Name(test.Outcome);
            json["message"] = StackFrames.RelativeTo(report.Root, test.Message);
            json["violated_contracts"] = Each(test.ViolatedContracts, contract => contract.Method);
            json["property"] = test.Properties.Count == 0 ? null : new JsonObject
            {
                ["examples_run"] = test.ExamplesRun,
                ["discarded"] = test.Discarded,
                ["shrink_count"] = test.ShrinkCount,
                ["events"] = Each(PropertyStatistics.Events(test), seen => new JsonObject { ["name"] = seen.Name, ["count"] = seen.Count }),
                ["failures"] = Each(PropertyStatistics.Failures(test), Failure),
            };
        }

        return json;
    }

    private JsonObject Failure(JournalFailure failure) => new()
    {
        ["kind"] = Name(failure.Kind),
        ["exception_type"] = failure.ExceptionType,
        ["message"] = StackFrames.RelativeTo(report.Root, failure.Message),
        ["counterexample"] = failure.Counterexample,
        ["replay"] = failure.Replay,
    };

    private JsonObject Block(FailureBlock failure) => Locate(failure.Location, new JsonObject
    {
        ["headline"] = failure.Headline,
        ["details"] = failure.Details,
        ["requirements"] = Each(failure.Requirements, name => name),
    });

    private JsonObject Problem(Problem problem)
    {
        var json = Locate(problem.Location, new JsonObject
        {
            ["severity"] = problem.Severity == Severity.Warning ? "warning" : "error",
            ["message"] = StackFrames.RelativeTo(report.Root, problem.Message),
        });
        if (problem.Diagnostic is { } finding)
        {
            (json["column"], json["rule"], json["level"]) = (finding.Column, finding.Rule, Name(finding.Level));
        }

        return json;
    }

    private JsonObject Locate(Location? location, JsonObject json)
    {
        json["file"] = location is null ? null : Paths.Show(report.Root, location.File);
        json["line"] = location?.Line;
        return json;
    }

    private static string Name(Enum value) => JsonNamingPolicy.SnakeCaseLower.ConvertName(value.ToString());
}
