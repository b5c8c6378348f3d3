using System.Collections;
using System.Reflection;
using SpecTest.Derivation;
using SpecTest.Inspection;
using SpecTest.Printing;
using SpecTest.Running;

namespace SpecTest.Contracts;

/// <summary>A method's conditions: its own, those of what it overrides or implements, and its type's invariants.</summary>
internal sealed class ContractedMethod(MethodInfo method)
{
    private const string Namespace = "SpecTest.Contracts";

    private readonly List<MethodInfo> _declarations = DeclarationsOf(method);

    public string Name { get; } = $"{(method.DeclaringType is { } type ? TypeNames.Of(type) + "." : "")}{method.Name}";

    public bool HasConditions => _declarations.SelectMany(declaration => declaration.CustomAttributes)
        .Concat(method.IsStatic ? [] : Lineage(method.DeclaringType).SelectMany(type => type.CustomAttributes))
        .Any(attribute => attribute.AttributeType is { Namespace: Namespace, Name: "RequiresAttribute" or "EnsuresAttribute" or "InvariantAttribute" });

    /// <summary>The IDs of the <c>[Contract]</c> attributes on those declarations and on their types.</summary>
    public string[] Requirements =>
    [
        .. _declarations.SelectMany(declaration => declaration.CustomAttributes.Concat(declaration.DeclaringType?.CustomAttributes ?? []))
            .Where(attribute => attribute.AttributeType is { Namespace: Namespace, Name: "ContractAttribute" })
            .SelectMany(attribute => attribute.ConstructorArguments)
            .SelectMany(argument => argument.Value as IEnumerable<CustomAttributeTypedArgument> ?? [argument])
            .Select(argument => argument.Value).OfType<string>().Distinct(),
    ];

    /// <summary>Whether the build put the checks into the method. With <c>SpecTestContracts=false</c> only the attributes are there.</summary>
    public bool IsWoven()
    {
        var code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        for (var reader = new IlReader(code); reader.MoveNext();)
        {
            if (reader.OpCode is IlReader.Call or IlReader.CallVirtual or IlReader.NewObject
                && method.Module.ResolveMethod(BitConverter.ToInt32(code, reader.Operand), method.DeclaringType?.GetGenericArguments(),
                    method.GetGenericArguments()) is { } callee
                && (callee.Name.StartsWith("__Contract", StringComparison.Ordinal)
                    || callee.DeclaringType?.Namespace?.StartsWith(Namespace + ".Runtime", StringComparison.Ordinal) == true))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The constraints on a parameter that the preconditions imply.</summary>
    public Attribute[] BoundsOf(ParameterInfo parameter) =>
    [
        .. from declaration in _declarations
           from attribute in declaration.CustomAttributes
           where attribute.AttributeType is { Namespace: Namespace, Name: "RequiresAttribute" }
           let condition = attribute.ConstructorArguments[0].Value as string ?? ""
           let type = Spans.StoredAs(parameter.ParameterType)
           from bound in PreconditionBounds.Of(condition, declaration.GetParameters()[parameter.Position], type)
           select bound,
    ];

    /// <summary>Whether a violation is of this very call's precondition. One further down is the method's own fault.</summary>
    public bool Refused(ContractViolation violation, object?[] arguments)
    {
        var given = method.GetParameters().Where(parameter => !parameter.IsOut).ToList();
        return violation.IsPrecondition
            && violation.Method.Split('.').Select(part => part.Split('<')[0]).TakeLast(2).SequenceEqual([method.DeclaringType?.Name.Split('`')[0], method.Name])
            && given.TrueForAll(parameter => violation.Arguments.TryGetValue(parameter.Name ?? "", out var seen)
                && IsSame(parameter, seen, arguments[parameter.Position]));
    }

    // A violation holds a copy of a span: a string of its characters, or else an array.
    private static bool IsSame(ParameterInfo parameter, object? seen, object? given) =>
        Spans.IsSpan(parameter.ParameterType) && seen is IEnumerable copy && given is IEnumerable items
            ? copy.Cast<object?>().SequenceEqual(items.Cast<object?>())
            : Equals(seen, given);

    private static IEnumerable<Type> Lineage(Type? type) => type is null ? [] : [type, .. type.GetInterfaces(), .. Lineage(type.BaseType)];

    private static List<MethodInfo> DeclarationsOf(MethodInfo method)
    {
        const BindingFlags Declared = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;
        if (method is not { IsVirtual: true, DeclaringType: { IsInterface: false } type })
        {
            return [method];
        }

        var slot = method.GetBaseDefinition();
        var overridden = Lineage(type).Where(owner => !owner.IsInterface).SelectMany(owner => owner.GetMethods(Declared)).Where(IsInSlot);
        var implemented = type.GetInterfaces().Select(type.GetInterfaceMap)
            .SelectMany(map => map.InterfaceMethods.Where((_, index) => IsInSlot(map.TargetMethods[index])));
        return [.. overridden, .. implemented];

        bool IsInSlot(MethodInfo other) => other.GetBaseDefinition().HasSameMetadataDefinitionAs(slot);
    }
}
