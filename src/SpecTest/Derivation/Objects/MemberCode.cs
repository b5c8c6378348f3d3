using System.Reflection;
using SpecTest.Inspection;

namespace SpecTest.Derivation;

/// <summary>What a type's own code does with its members, read from its instructions, since names alone cannot tell.</summary>
internal static class MemberCode
{
    /// <summary>The field that a member is, or the one field of its object that it is read from.</summary>
    public static FieldInfo? Storage(MemberInfo member)
    {
        var reader = member is PropertyInfo property ? property.GetMethod : member as MethodInfo;
        return reader is not null && FieldsRead(reader).Distinct().ToList() is [var only] ? only : member as FieldInfo;
    }

    /// <summary>The fields of its own object that a method reads, itself or through an auto-property.</summary>
    public static IEnumerable<FieldInfo> FieldsRead(MethodBase method) => Instructions.Of(method)
        .SelectMany(step => step switch
        {
            (Instruction.LoadField or Instruction.LoadFieldAddress, FieldInfo field) => [field],
            (IlReader.Call or IlReader.CallVirtual, MethodInfo { IsSpecialName: true } getter)
                when getter.IsCompilerGenerated() && !method.IsCompilerGenerated() => FieldsRead(getter),
            _ => [],
        })
        .Where(field => field.DeclaringType!.IsAssignableFrom(method.DeclaringType));

    /// <summary>Whether the type works an auto-property's value out, so that a value from outside could break its invariants.</summary>
    /// <param name="property">The property.</param>
    /// <param name="type">The object's type.</param>
    /// <param name="unused">Code of its base classes that never runs for this type.</param>
    public static bool IsManaged(PropertyInfo property, Type type, List<MethodBase> unused) =>
        type.Lineage().TakeWhile(owner => !owner.IsFramework()).SelectMany(MethodsIn)
            .Where(method => !unused.Contains(method))
            .SelectMany(Instructions.Of)
            .Any(step => step is { OpCode: IlReader.Call or IlReader.CallVirtual, Operand: MethodInfo called }
                && called.Name == property.SetMethod!.Name
                && IsRelated(called.DeclaringType!, type))
        || IsGiven(Storage(property)!);

    /// <summary>Whether a constructor works the field out from what it is given.</summary>
    public static bool IsGiven(FieldInfo field) => Initializers(field).Any(code => code.Exists(UsesInput));

    /// <summary>
    /// The constructors of its base classes that none of its own leads to, as <c>Entity(id)</c> may be.
    /// </summary>
    public static List<MethodBase> UnusedConstructors(Type type)
    {
        var used = type.GetConstructors(TypeQueries.Declared).ToList<MethodBase>();
        var unused = type.Lineage().Skip(1).TakeWhile(owner => !owner.IsFramework())
            .SelectMany(owner => owner.GetConstructors(TypeQueries.Declared))
            .ToList<MethodBase>();
        for (var next = 0; next < used.Count; next++)
        {
            var called = Instructions.Of(used[next]).Select(step => step.Operand).OfType<ConstructorInfo>().ToList();
            used.AddRange(unused.Where(constructor => called.Exists(constructor.HasSameMetadataDefinitionAs)));
            unused.RemoveAll(used.Contains);
        }

        return unused;
    }

    /// <summary>Whether its setter only stores the value, in a field that no other method assigns.</summary>
    public static bool ActsAsAutoProperty(PropertyInfo property, Type type)
    {
        var field = Storage(property);
        var assigners = type.Lineage()
            .TakeWhile(owner => !owner.IsFramework())
            .SelectMany(MethodsIn)
            .Where(
                method => Instructions.Of(method).Any(step => step == new Instruction(Instruction.StoreField, field)));
        return assigners.ToList() is [var setter]
            && setter.HasSameMetadataDefinitionAs(property.SetMethod!)
            && Instructions.Of(setter).All(step => step.IsPlainCopying);
    }

    /// <summary>Whether every constructor gives the field a new object that nothing else shares or decides.</summary>
    public static bool IsAlwaysNew(FieldInfo field) => Initializers(field).ToList() is [_, ..] all && all.TrueForAll(code =>
        code.Exists(step => step is (IlReader.NewObject, { DeclaringType: var made }) && field.FieldType.IsAssignableFrom(made)) && !code.Exists(UsesInput));

    /// <summary>
    /// Whether every object gets the same constant in the field, so that it could not vary for any caller.
    /// </summary>
    public static bool IsConstant(FieldInfo field) =>
        field.IsInitOnly
        && Initializers(field).ToList() is [var code]
        && field.DeclaringType!.GetConstructors(TypeQueries.Declared)
            .Count(other => !other.IsStatic && !Creators.IsCopy(other)) == 1
        && !code.Exists(UsesInput)
        && (field.FieldType.IsValueType || field.FieldType == typeof(string));

    private static bool IsRelated(Type owner, Type type) => type.Lineage().Any(owner.HasSameMetadataDefinitionAs);

    // An argument other than "this", a local, or another field.
    private static bool UsesInput(Instruction step) =>
        step.OpCode is (>= 0x03 and <= 0x09) or 0x0E or 0x0F or 0x11 or Instruction.LoadField;

    /// <summary>For each place where a constructor stores the field, the instructions since it stored the one before.</summary>
    private static IEnumerable<List<Instruction>> Initializers(FieldInfo field)
    {
        var constructors = field.DeclaringType!.GetConstructors(TypeQueries.Declared);
        foreach (var constructor in constructors.Where(constructor => !constructor.IsCompilerGenerated()))
        {
            List<Instruction> code = [];
            foreach (var step in Instructions.Of(constructor))
            {
                code.Add(step);
                if (step is (Instruction.StoreField, { } stored) && stored.DeclaringType == field.DeclaringType)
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
    [
        .. type.GetMethods(TypeQueries.Declared),
        .. type.GetConstructors(TypeQueries.Declared),
        .. type.GetNestedTypes(TypeQueries.Declared).SelectMany(MethodsIn),
    ];
}
