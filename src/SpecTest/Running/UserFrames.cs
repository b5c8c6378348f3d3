using System.Diagnostics;

namespace SpecTest.Running;

/// <summary>Tells the user's stack frames from those of the runtime, the engine, test frameworks and assertion libraries.</summary>
internal static class UserFrames
{
    private const int MostFramesShown = 40;

    // Whole names, or prefixes that end in a dot: a user's "SpecTest.Demo" or "Xunit.Extras.Tests" is the user's.
    private static readonly string[] s_harnesses =
    [
        "SpecTest", "SpecTest.Contracts", "SpecTest.Xunit", "SpecTest.Xunit.V3", "SpecTest.NUnit", "SpecTest.MSTest", "SpecTest.TUnit",
        "xunit.", "nunit.", "MSTest.", "Microsoft.VisualStudio.TestPlatform.", "Microsoft.TestPlatform.", "Microsoft.Testing.", "testhost",
        "TUnit.Core", "TUnit.Engine", "TUnit.Assertions", "FluentAssertions", "AwesomeAssertions", "Shouldly", "NFluent", "Moq", "NSubstitute", "FakeItEasy",
    ];

    public static bool IsUsers(StackFrame frame) =>
        AssemblyOf(frame) is { } name && !IsHarness(name) && !name.StartsWith("System.", StringComparison.Ordinal);

    /// <summary>Where an exception left the user's code, as text that is equal for equal places.</summary>
    public static string OriginOf(Exception exception) =>
        new StackTrace(exception, fNeedFileInfo: true).GetFrames().FirstOrDefault(IsUsers) is { } frame && frame.GetMethod() is { } method
            ? $"{method.DeclaringType}.{method.Name}:{(frame.GetFileLineNumber() is > 0 and var line ? line : frame.GetILOffset())}"
            : "";

    /// <summary>The stack trace down to the user's outermost frame, without the frames of any harness.</summary>
    public static string TraceOf(Exception exception)
    {
        var frames = new StackTrace(exception, fNeedFileInfo: true).GetFrames();
        var lines = frames.Take(Array.FindLastIndex(frames, IsUsers) + 1)
            .Where(frame => AssemblyOf(frame) is { } name && !IsHarness(name) && !IsHidden(frame))
            .Select(frame => new StackTrace(frame).ToString().Split('\n')[0].TrimEnd())
            .ToList();
        return string.Join('\n', lines.Count <= MostFramesShown ? lines : [.. lines[..MostFramesShown], $"   ... {lines.Count - MostFramesShown} more"]);
    }

    private static string? AssemblyOf(StackFrame frame) => frame.GetMethod()?.DeclaringType?.Assembly.FullName?.Split(',')[0];

    private static bool IsHarness(string assembly) =>
        Array.Exists(s_harnesses, name => name.EndsWith('.') ? assembly.StartsWith(name, StringComparison.Ordinal) : assembly == name);

    private static bool IsHidden(StackFrame frame) => frame.GetMethod() is { } method
        && (method.IsDefined(typeof(StackTraceHiddenAttribute), inherit: false)
            || method.DeclaringType?.IsDefined(typeof(StackTraceHiddenAttribute), inherit: false) == true);
}
