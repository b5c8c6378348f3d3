using System.Collections.Concurrent;
using System.Reflection;
using SpecTest.Inspection;

namespace SpecTest.Derivation;

/// <summary>How a large number could make a method costly. A later one includes those before it.</summary>
internal enum Hazard
{
    None,

    /// <summary>It loops, or allocates by a size.</summary>
    Growth,

    /// <summary>It may also overflow the stack.</summary>
    Recursion,
}

/// <summary>
/// Finds a method's hazard in its IL, and in that of the methods which it calls. Work that is bounded by the size of a
/// collection or a text is none, since generation bounds those sizes.
/// </summary>
internal static class Hazards
{
    private const int FirstConstant = 0x15;
    private const int LastConstant = 0x23;
    private const int FirstShortBranch = 0x2B;
    private const int BranchIfLessShort = 0x32;
    private const int LastShortBranch = 0x37;
    private const int FirstBranch = 0x38;
    private const int BranchIfLess = 0x3F;
    private const int LastBranch = 0x44;
    private const int ConvertToInt32 = 0x69;
    private const int LoadLength = 0x8E;
    private const int IsLess = 0xFE04;
    private const int AllocateOnStack = 0xFE0F;

    /// <summary>How the names end of the parameters with which libraries take an amount of work or of memory.</summary>
    private static readonly string[] s_amounts =
    [
        "capacity", "count", "length", "size", "width", "exponent", "shift", "timeout", "delay", "iterations",
        "precision", "dimension", "rows", "columns",
    ];

    private static readonly ConcurrentDictionary<MethodBase, Hazard> s_known = [];

    public static Hazard Of(MethodBase method) => s_known.GetOrAdd(method, static root => Search(root, [], []));

    private static Hazard Search(MethodBase method, HashSet<MethodBase> callers, HashSet<MethodBase> seen)
    {
        if (callers.Contains(method))
        {
            return Hazard.Recursion;
        }

        if (!seen.Add(method))
        {
            return Hazard.None;
        }

        if (seen.Count > CalledCode.MostMethods)
        {
            return Hazard.Growth;
        }

        callers.Add(method);
        var worst = MayGrow(method) ? Hazard.Growth : Hazard.None;
        foreach (var callee in CalledCode.CalleesOf(method).Where(CalledCode.IsUsers))
        {
            var hazard = Search(callee, callers, seen);
            worst = hazard > worst ? hazard : worst;
        }

        callers.Remove(method);
        return worst;
    }

    private static bool MayGrow(MethodBase method)
    {
        try
        {
            var isOverridable = method is { IsVirtual: true, IsFinal: false, DeclaringType.IsSealed: false };
            var isDelegate = method.DeclaringType?.IsSubclassOf(typeof(Delegate)) is true;
            var runsUnseenCode = isOverridable || (isDelegate && method is MethodInfo);
            return (runsUnseenCode && TakesQuantityItself(method)) || BodyMayGrow(method);
        }
        catch (Exception absent) when (absent is IOException or TypeLoadException)
        {
            // It names a type of an assembly that the tests do not have.
            return true;
        }
    }

    private static bool BodyMayGrow(MethodBase method)
    {
        var code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        var steps = Instructions.Of(method).ToArray();
        var reader = new IlReader(code);
        for (var index = 0; index < steps.Length && reader.MoveNext(); index++)
        {
            var before = steps.AsSpan(0, index);
            var grows = steps[index] switch
            {
                { OpCode: IlReader.NewArray } => !EndsInConstants(before, 1) && !EndsInLength(before),
                { OpCode: AllocateOnStack } => true,
                { Operand: MethodBase callee } => !CalledCode.IsUsers(callee) && IsGivenAmount(callee, before),
                var step => JumpsBack(reader, code) && !IsBoundedByCollection(step, before),
            };
            if (grows)
            {
                return true;
            }
        }

        return false;
    }

    private static bool JumpsBack(IlReader reader, byte[] code) => reader.OpCode switch
    {
        >= FirstShortBranch and <= LastShortBranch => (sbyte)code[reader.Operand] < 0,
        >= FirstBranch and <= LastBranch => BitConverter.ToInt32(code, reader.Operand) < 0,
        _ => false,
    };

    /// <summary>Whether a loop's condition is that of a <c>foreach</c>, or is <c>index &lt; items.Count</c>.</summary>
    private static bool IsBoundedByCollection(Instruction branch, ReadOnlySpan<Instruction> before) => before switch
    {
        [.., { Operand: MethodInfo { Name: "MoveNext" } next }] => !CalledCode.IsUsers(next),
        _ when branch.OpCode is BranchIfLess or BranchIfLessShort => EndsInLength(before),

        // A debug build stores the comparison in a local, and loads it again.
        [.. var operands, { OpCode: IsLess }, _, _] => EndsInLength(operands),
        _ => false,
    };

    private static bool EndsInLength(ReadOnlySpan<Instruction> steps) => steps switch
    {
        [.., { OpCode: LoadLength }, { OpCode: ConvertToInt32 }] => true,
        [.., { Operand: MethodInfo { Name: "get_Length" or "get_Count" } getter }] => !CalledCode.IsUsers(getter),
        _ => false,
    };

    private static bool EndsInConstants(ReadOnlySpan<Instruction> steps, int count) => steps.Length >= count
        && Array.TrueForAll(steps[^count..].ToArray(), step => step.OpCode is >= FirstConstant and <= LastConstant);

    /// <summary>Whether a method of .NET gets an amount that is not a constant.</summary>
    private static bool IsGivenAmount(MethodBase callee, ReadOnlySpan<Instruction> before)
    {
        if (callee.DeclaringType is { IsArray: true })
        {
            return callee is ConstructorInfo;
        }

        if (callee.DeclaringType?.IsSubclassOf(typeof(Delegate)) is true)
        {
            return callee is MethodInfo && TakesQuantityItself(callee);
        }

        var parameters = callee.GetParameters();
        var first = Array.FindIndex(parameters, IsAmount);
        return first >= 0 && !EndsInConstants(before, parameters.Length - first);
    }

    /// <summary>Whether its name says that it is an amount of work or of memory.</summary>
    public static bool IsAmount(ParameterInfo parameter) => Quantities.Includes(parameter.ParameterType)
        && Array.Exists(s_amounts, name => parameter.Name?.EndsWith(name, StringComparison.OrdinalIgnoreCase) is true);

    private static bool TakesQuantityItself(MethodBase method) =>
        Array.Exists(method.GetParameters(), parameter => Quantities.Includes(parameter.ParameterType));
}
