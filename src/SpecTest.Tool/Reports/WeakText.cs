using System.Diagnostics;
using SpecTest.Tool.Results;
using SpecTest.Tool.Verdicts;

namespace SpecTest.Tool.Reports;

/// <summary>The words for each <see cref="Weakness"/>, which every format shares.</summary>
internal static class WeakText
{
    /// <summary>Why the requirement is weak. Each reason has its remedy.</summary>
    public static IEnumerable<string> Reasons(RequirementReport spec) => spec.Weaknesses.SelectMany(weakness => weakness switch
    {
        Weakness.CannotFail when spec.Tests.Any(test => test.IsWeakPass && !test.IsHollowPass) =>
            spec.Tests.Where(test => test.IsHollowPass).Select(test => Named(test, CannotFail(test))),
        Weakness.CannotFail => ["None of its tests that passed can fail: make one assert something."],
        Weakness.ThinInputs => OfProperties(spec),
        Weakness.Reworded =>
        [
            "Its words changed since it was accepted, so its tests may check the old ones: "
                + $"review them, then run {ReportText.AcceptCommand([spec])}.",
        ],
        _ => throw new UnreachableException(),
    });

    /// <summary>Why the test, or a property that it ran, is weak. Each reason has its remedy.</summary>
    public static IEnumerable<string> Reasons(TestResult test) =>
        test.IsHollowPass ? test.WeakReasons.Prepend(CannotFail(test)) : test.WeakReasons;

    /// <summary>
    /// The reasons of its weak properties that do not make the requirement weak, as it has other evidence.
    /// </summary>
    public static IEnumerable<string> Asides(RequirementReport spec) =>
        spec.Weaknesses.Contains(Weakness.ThinInputs) ? [] : OfProperties(spec);

    /// <summary>For the verdict, after "the evidence is weak:".</summary>
    public static string Cause(Weakness weakness) => weakness switch
    {
        Weakness.CannotFail => "only tests that cannot fail",
        Weakness.ThinInputs => "only properties that left inputs out",
        Weakness.Reworded => "words that changed since spec-test accept",
        _ => throw new UnreachableException(),
    };

    private static IEnumerable<string> OfProperties(RequirementReport spec) =>
        spec.Tests.SelectMany(test => test.WeakReasons, Named).Distinct();

    private static string Named(TestResult test, string reason) => $"{FailureSection.NameOf(test)}: {reason}";

    private static string CannotFail(TestResult test) =>
        $"It cannot fail: {test.Test.WhyCannotFail}. Make it assert something.";
}
