using System.Reflection;
using SpecTest.Sampling;

namespace SpecTest.Derivation;

/// <summary>What a type's own code does with its members, read from its instructions, since names alone cannot tell.</summary>
internal static class MemberCode
{
    public const BindingFlags Declared = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private const int LoadField = 0x7B;
    private const int LoadFieldAddress = 0x7C;
    private const int StoreField = 0x7D;

    /// <summary>The field that a member is, or the one field of its object that it is read from.</summary>
    public static FieldInfo? Storage(MemberInfo member) => member as FieldInfo
        ?? (((PropertyInfo)member).GetMethod is { } getter && FieldsRead(getter).Distinct().ToList() is [var only] ? only : null);

    /// <summary>The fields of its own object that a method reads, itself or through an auto-property.</summary>
    public static IEnumerable<FieldInfo> FieldsRead(MethodBase method) => Instructions(method)
        .SelectMany(step => step switch
        {
            (LoadField or LoadFieldAddress, FieldInfo field) => [field],
            (_, MethodInfo { IsSpecialName: true } getter) when getter.IsCompilerGenerated() && !method.IsCompilerGenerated() => FieldsRead(getter),
            _ => [],
        })
        .Where(field => field.DeclaringType!.IsAssignableFrom(method.DeclaringType));

    /// <summary>Whether the type works an auto-property's value out, so that a value from outside could break its invariants.</summary>
    public static bool IsManaged(PropertyInfo property, Type type) =>
        type.Lineage().TakeWhile(owner => !owner.IsFramework()).SelectMany(MethodsIn).SelectMany(Instructions)
            .Any(step => step.Operand is MethodInfo called && called.Name == property.SetMethod!.Name && IsRelated(called.DeclaringType!, type))
        || Initializers(Storage(property)!).Any(code => code.Exists(UsesInput));

    /// <summary>Whether every constructor gives the field a new object that nothing else shares or decides.</summary>
    public static bool IsAlwaysNew(FieldInfo field) => Initializers(field).ToList() is [_, ..] all && all.TrueForAll(code =>
        code.Exists(step => step is (IlReader.NewObject, { DeclaringType: var made }) && field.FieldType.IsAssignableFrom(made)) && !code.Exists(UsesInput));

    private static bool IsRelated(Type owner, Type type) => type.Lineage().Any(owner.HasSameMetadataDefinitionAs);

    // An argument other than "this", a local, or another field.
    private static bool UsesInput((int OpCode, MemberInfo? Operand) step) => step.OpCode is (>= 0x03 and <= 0x09) or 0x0E or 0x0F or 0x11 or LoadField;

    /// <summary>For each place where a constructor stores the field, the instructions since it stored the one before.</summary>
    private static IEnumerable<List<(int OpCode, MemberInfo? Operand)>> Initializers(FieldInfo field)
    {
        foreach (var constructor in field.DeclaringType!.GetConstructors(Declared).Where(constructor => !constructor.IsCompilerGenerated()))
        {
            List<(int, MemberInfo?)> code = [];
            foreach (var step in Instructions(constructor))
            {
                code.Add(step);
                if (step is (StoreField, { } stored) && stored.DeclaringType == field.DeclaringType)
                {
                    if (stored.Name == field.Name)
                    {
                        yield return code;
                    }

                    code = [];
                }
            }
        }
    }

    // Lambdas, iterators and builders are nested types.
    private static IEnumerable<MethodBase> MethodsIn(Type type) =>
        [.. type.GetMethods(Declared), .. type.GetConstructors(Declared), .. type.GetNestedTypes(Declared).SelectMany(MethodsIn)];

    private static IEnumerable<(int OpCode, MemberInfo? Operand)> Instructions(MethodBase method)
    {
        var code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        for (var reader = new IlReader(code); reader.MoveNext();)
        {
            var namesMember = reader.OpCode is IlReader.Call or IlReader.CallVirtual or IlReader.NewObject or LoadField or LoadFieldAddress or StoreField;
            yield return (reader.OpCode, namesMember ? Resolve(method, BitConverter.ToInt32(code, reader.Operand)) : null);
        }
    }

    private static MemberInfo? Resolve(MethodBase method, int token)
    {
        try
        {
            return method.Module.ResolveMember(token, method.DeclaringType!.GetGenericArguments(), method.IsGenericMethod ? method.GetGenericArguments() : null);
        }
        catch (Exception absent) when (absent is IOException or TypeLoadException or MissingMemberException or ArgumentException)
        {
            // It belongs to an assembly that the tests do not have, so it is no member of this type.
            return null;
        }
    }
}
