using System.Diagnostics;
using System.Reflection;
using SpecTest.Foundation;
using SpecTest.Inspection;

namespace SpecTest.Running;

/// <summary>
/// Tells whether the test itself made the call that broke a precondition. When production code made it, the input was
/// not at fault, and discarding the example would hide a bug.
/// </summary>
internal static class ViolationCaller
{
    /// <param name="thrown">The <c>ContractException</c>.</param>
    /// <param name="member">What was called, as in <c>Money.Split</c> or <c>Account.Balance.set</c>.</param>
    /// <param name="tests">The test's class, or the machine's.</param>
    public static bool IsTest(Exception thrown, string member, IReadOnlyList<Type> tests)
    {
        var frames = new StackTrace(thrown, fNeedFileInfo: false).GetFrames()
            .Where(UserFrames.IsUsers)
            .Select(frame => frame.GetMethod()!)
            .ToList();
        if (frames.Count == 0)
        {
            return false;
        }

        // The first frames are the checks. The member's own is missing when it was inlined.
        var home = frames[0].DeclaringType!.Assembly;
        frames.RemoveAll(method => method.Name.StartsWith("__Contract", StringComparison.Ordinal));
        var hasOwnFrame = frames.Count > 0 && IsNamed(frames[0], member);
        if (frames.ElementAtOrDefault(hasOwnFrame ? 1 : 0) is not { } caller)
        {
            // The member is the property's body itself.
            return true;
        }

        return tests.Any(test => IsPartOf(caller, test, home)) && MayCall(caller, member);
    }

    /// <summary>Where tests and production code share an assembly, only the test's own class is the test.</summary>
    private static bool IsPartOf(MethodBase caller, Type test, Assembly production)
    {
        var owner = SourceNames.ClassOf(caller.DeclaringType)!;
        var hasContract =
            caller.CustomAttributes.Any(attribute => attribute.AttributeType.Namespace == "SpecTest.Contracts");
        return test.Lineage().Any(owner.HasSameMetadataDefinitionAs)
            ? !hasContract
            : owner.Assembly == test.Assembly && owner.Assembly != production;
    }

    /// <summary>
    /// An optimised stack lacks the methods that were inlined, so the caller's code must name the member.
    /// </summary>
    private static bool MayCall(MethodBase caller, string member) => Instructions.Of(caller).Any(step =>
        step.Operand is MethodBase callee
            && (IsNamed(callee, member, ofAnyType: callee.IsVirtual) || IsIndirect(callee)));

    /// <summary>Whether it calls a delegate, or calls by reflection.</summary>
    private static bool IsIndirect(MethodBase callee) => callee.Name == "Invoke"
        && callee.DeclaringType is { } type
        && (type.IsFramework() || type.IsSubclassOf(typeof(Delegate)));

    private static bool IsNamed(MethodBase method, string member, bool ofAnyType = false)
    {
        var type = method.DeclaringType?.Name.Split('`')[0];
        var name = method.Name.Split('.')[^1];
        var shown = method is ConstructorInfo ? type
            : method.IsSpecialName && name.Split('_', 2) is [not "op" and var accessor, var owner]
                ? $"{(owner == "Item" ? "this[]" : owner)}.{accessor}"
            : name;
        return ("." + member).EndsWith(ofAnyType ? $".{shown}" : $".{type}.{shown}", StringComparison.Ordinal);
    }
}
