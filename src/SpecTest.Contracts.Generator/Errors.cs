using Microsoft.CodeAnalysis;

namespace SpecTest.Contracts.Generator;

/// <summary>
/// The build errors and warnings. STC000 comes from the attributes, STC009 from the weaver and STC010 from the targets
/// file.
/// </summary>
internal static class Errors
{
    public static readonly DiagnosticDescriptor NotPartial = Error(
        "STC001", "A type with contracts must be partial", "Make '{0}' partial, so that the checks of the conditions that {1} can be added to it");

    public static readonly DiagnosticDescriptor BadCondition = Error("STC002", "A condition is not valid", "The condition \"{0}\" is not valid: {1}");

    public static readonly DiagnosticDescriptor Unsupported = Error("STC003", "A contract cannot be checked here", "The conditions of {0} cannot be checked: {1}");

    public static readonly DiagnosticDescriptor NoCondition = Error(
        "STC004", "[Contract] has no condition",
            "[Contract] on {0} links no condition, so it could never be evidence. Add [Requires], [Ensures] or [Invariant], or remove it.");

    public static readonly DiagnosticDescriptor MalformedId = Error("STC005", "A requirement ID is malformed", "{0}");

    public static readonly DiagnosticDescriptor SideEffect = Warning(
        "STC011", "A condition may change what the program computes", "The condition \"{0}\" may change what the program computes: {1}");

    public static readonly DiagnosticDescriptor SharedOld = Warning(
        "STC012", "old(...) keeps no copy", "The condition \"{0}\" cannot see a change: {1}");

    public static readonly DiagnosticDescriptor Bypassed = Warning(
        "STC013", "A precondition can be gone around", "The precondition \"{0}\" is not always checked: {1}");

    private static DiagnosticDescriptor Warning(string id, string title, string message) =>
        new(id, title, message, "SpecTest.Contracts", DiagnosticSeverity.Warning, isEnabledByDefault: true);

    private static DiagnosticDescriptor Error(string id, string title, string message) =>
        new(id, title, message, "SpecTest.Contracts", DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: WellKnownDiagnosticTags.NotConfigurable);
}
