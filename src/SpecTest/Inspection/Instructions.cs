using System.Reflection;
using System.Runtime.CompilerServices;

namespace SpecTest.Inspection;

/// <summary>One instruction of a method.</summary>
/// <param name="OpCode">As ECMA-335 partition III numbers it.</param>
/// <param name="Operand">The method or field that it names, if it names one that can be loaded.</param>
internal readonly record struct Instruction(int OpCode, MemberInfo? Operand)
{
    public const int Duplicate = 0x25;
    public const int CallIndirectly = 0x29;
    public const int Return = 0x2A;
    public const int LoadField = 0x7B;
    public const int LoadFieldAddress = 0x7C;
    public const int StoreField = 0x7D;
    public const int LoadStaticFieldAddress = 0x7F;
    public const int StoreStaticField = 0x80;

    /// <summary>Whether it calls a method, or takes one for a delegate.</summary>
    public bool NamesMethod => OpCode is IlReader.Call or IlReader.CallVirtual or IlReader.NewObject
        or IlReader.LoadFunction or IlReader.LoadVirtualFunction;

    public bool NamesField => OpCode is >= LoadField and <= StoreStaticField;

    public bool StoresElement => OpCode is (>= 0x9B and <= 0xA2) or 0xA4;

    /// <summary>Whether it only moves an argument into a field, or calls a base class's constructor.</summary>
    public bool IsPlainCopying =>
        OpCode is (>= 0x00 and <= 0x05) or 0x0E or StoreField or Return
            || (OpCode == IlReader.Call && Operand?.DeclaringType == typeof(object));

    /// <summary>The string that it loads, if it loads one.</summary>
    public string? Text { get; init; }
}

/// <summary>Reads a method's IL.</summary>
internal static class Instructions
{
    /// <summary>Empty for a method that has no IL, such as an abstract one.</summary>
    public static IEnumerable<Instruction> Of(MethodBase method)
    {
        var code = BodyOf(method);
        for (var reader = new IlReader(code); reader.MoveNext();)
        {
            var step = new Instruction(reader.OpCode, null);
            yield return step.NamesMethod || step.NamesField
                ? step with { Operand = Resolve(method, BitConverter.ToInt32(code, reader.Operand)) }
                : step.OpCode == IlReader.LoadString
                    ? step with { Text = method.Module.ResolveString(BitConverter.ToInt32(code, reader.Operand)) }
                    : step;
        }
    }

    /// <summary>The same with the body of an iterator or an async method, which is in a class of its own.</summary>
    public static IEnumerable<Instruction> WithStateMachine(MethodBase method)
    {
        var machine = method.GetCustomAttribute<StateMachineAttribute>()?.StateMachineType;
        return Of(method).Concat(machine?.GetMethods(TypeQueries.Declared).SelectMany(Of) ?? []);
    }

    /// <summary>The instructions of a method, and of the nearest methods outside .NET that it calls.</summary>
    public static IEnumerable<Instruction> Reached(MethodBase method) => MethodsReached(method).SelectMany(Of);

    /// <summary>A method, and the nearest methods outside .NET that it calls.</summary>
    public static List<MethodBase> MethodsReached(MethodBase method)
    {
        const int MostMethods = 40;
        List<MethodBase> reached = [method];
        for (var i = 0; i < reached.Count && reached.Count < MostMethods; i++)
        {
            var callees = Of(reached[i]).Select(step => step.Operand).OfType<MethodBase>();
            reached.AddRange(
                [.. callees.Where(callee => callee.DeclaringType?.IsFramework() == false).Except(reached)]);
        }

        return reached;
    }

    private static byte[] BodyOf(MethodBase method)
    {
        try
        {
            return method.GetMethodBody()?.GetILAsByteArray() ?? [];
        }
        catch (Exception absent) when (IsAbsence(absent))
        {
            return [];
        }
    }

    private static MemberInfo? Resolve(MethodBase method, int token)
    {
        try
        {
            var ofMethod = method.IsGenericMethod ? method.GetGenericArguments() : null;
            return method.Module.ResolveMember(token, method.DeclaringType?.GetGenericArguments(), ofMethod);
        }
        catch (Exception absent) when (IsAbsence(absent))
        {
            return null;
        }
    }

    /// <summary>Whether the code names something in an assembly that the tests do not have.</summary>
    private static bool IsAbsence(Exception error) =>
        error is IOException or TypeLoadException or MissingMemberException or ArgumentException
            or BadImageFormatException;
}
