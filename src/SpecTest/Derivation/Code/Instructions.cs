using System.Reflection;
using SpecTest.Sampling;

namespace SpecTest.Derivation;

/// <summary>One instruction of a method.</summary>
/// <param name="OpCode">As ECMA-335 partition III numbers it.</param>
/// <param name="Operand">The method or field that it names, if it names one that can be loaded.</param>
internal readonly record struct Instruction(int OpCode, MemberInfo? Operand)
{
    public const int LoadField = 0x7B;
    public const int LoadFieldAddress = 0x7C;
    public const int StoreField = 0x7D;
    public const int LoadStaticFieldAddress = 0x7F;
    public const int StoreStaticField = 0x80;

    /// <summary>Whether it calls a method, or takes one for a delegate.</summary>
    public bool NamesMethod => OpCode is IlReader.Call or IlReader.CallVirtual or IlReader.NewObject
        or IlReader.LoadFunction or IlReader.LoadVirtualFunction;

    public bool NamesField => OpCode is >= LoadField and <= StoreStaticField;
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
                : step;
        }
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
