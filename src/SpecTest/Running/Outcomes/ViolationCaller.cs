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
    /// <param name="stack">From the check outwards.</param>
    /// <param name="member">What was called, as in <c>Money.Split</c> or <c>Account.Balance.set</c>.</param>
    /// <param name="test">The property that is running.</param>
    public static bool IsTest(StackTrace stack, string member, TestIdentity test)
    {
        var frames = stack.GetFrames().SkipWhile(frame => !UserFrames.IsUsers(frame)).ToList();
        if (frames.Count == 0)
        {
            return false;
        }

        // The first frames are the checks. The member's own is missing when it was inlined.
        var home = frames[0].GetMethod()!.DeclaringType!.Assembly;
        frames.RemoveAll(frame => frame.GetMethod()?.Name.StartsWith("__Contract", StringComparison.Ordinal) is true);
        var outer = frames.Skip(frames is [var first, ..] && IsNamed(first.GetMethod()!, member) ? 1 : 0)
            .TakeWhile(frame => frame.GetMethod()?.DeclaringType?.Assembly != typeof(ViolationCaller).Assembly)
            .ToList();
        var index = outer.FindIndex(UserFrames.IsUsers);
        if (index < 0)
        {
            // The member is the property's body, or the body was inlined too.
            return test.OtherBodies.Prepend(test.Body)
                .Any(body => IsNamed(body, member) || MayCall(body, member, isIndirect: false));
        }

        var caller = outer[index].GetMethod()!;
        return test.Classes.Any(type => IsPartOf(caller, type, home)) && MayCall(caller, member, isIndirect: index > 0);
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

    /// <summary>An optimised stack lacks what was inlined, so the caller's code must name the member.</summary>
    /// <param name="caller">The test's method.</param>
    /// <param name="member">What was called.</param>
    /// <param name="isIndirect">
    /// Whether a library called it, as LINQ does. The test must then have made the delegate.
    /// </param>
    private static bool MayCall(MethodBase caller, string member, bool isIndirect) =>
        Instructions.WithStateMachine(caller).Any(step => step.Operand is MethodBase callee
            && (IsIndirect(callee)
                || (IsNamed(callee, member, ofAnyType: callee.IsVirtual)
                    && (!isIndirect || step.OpCode is IlReader.LoadFunction or IlReader.LoadVirtualFunction))));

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
