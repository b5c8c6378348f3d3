using System.Reflection;
using SpecTest.Inspection;
using SpecTest.Printing;

namespace SpecTest.Derivation;

/// <summary>What a constructor or factory does, read from its instructions.</summary>
internal static class CreatorCode
{
    /// <summary>Whether it only throws, as one that a library has retired does.</summary>
    public static bool NeverReturns(MethodBase creator) =>
        Instructions.Of(creator).ToList() is [_, ..] code && !code.Exists(step => step.OpCode == Instruction.Return);

    /// <summary>Whether it may hand out an object that a static field holds, alone or in a collection.</summary>
    public static bool MayReturnShared(MethodBase factory, Type type) => Instructions.Reached(factory).Any(step =>
        step is { OpCode: IlReader.LoadStaticField, Operand: FieldInfo field }
        && !field.FieldType.IsSubclassOf(typeof(Delegate))
        && Mentions(field.FieldType, type));

    /// <summary>
    /// Whether it only finds one of the existing objects, as <c>FromName</c> does for a class that serves as an enum.
    /// </summary>
    public static bool IsLookup(MethodBase factory, Type type) => !type.IsValueType && MayReturnShared(factory, type)
        && !Instructions.Reached(factory)
            .Any(step => step.OpCode == IlReader.NewObject && type.IsAssignableFrom(step.Operand?.DeclaringType));

    /// <summary>Whether it leaves the work to one of <paramref name="others"/>, and sets nothing itself.</summary>
    public static bool Delegates(MethodBase creator, Type type, List<MethodBase> others)
    {
        var code = Instructions.WithStateMachine(creator).ToList();
        var ownCalls = code.Select(step => step.Operand).OfType<MethodBase>()
            .Where(callee => callee.DeclaringType == type && Makes(callee))
            .ToList();
        return ownCalls.Count > 0
            && ownCalls.TrueForAll(callee => others.Exists(callee.HasSameMetadataDefinitionAs))
            && StateWrites.Of(creator, type).Count == 0;

        bool Makes(MethodBase callee) =>
            callee is ConstructorInfo || (callee.IsStatic && ((MethodInfo)callee).ReturnType == type);
    }

    /// <summary>
    /// Whether it calls the parameter to have something set up, as <c>Create(options =&gt; ...)</c> does.
    /// </summary>
    public static bool IsConfiguredBy(ParameterInfo parameter) =>
        TypeFacts.IsMadeFrom(parameter.ParameterType, typeof(Action<>))
        && !parameter.ParameterType.GenericTypeArguments[0].IsFramework()
        && Instructions.Of((MethodBase)parameter.Member)
            .Any(step => step.Operand is { Name: "Invoke" } call && call.DeclaringType == parameter.ParameterType);

    private static bool Mentions(Type holder, Type type) =>
        holder == type
        || (holder.HasElementType && Mentions(holder.GetElementType()!, type))
        || Array.Exists(holder.GenericTypeArguments, argument => Mentions(argument, type));
}
