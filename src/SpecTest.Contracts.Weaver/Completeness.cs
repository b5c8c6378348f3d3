using Mono.Cecil;

namespace SpecTest.Contracts.Weaver;

/// <summary>Fails the build when a condition has no generated check. The compiler only warns of a generator that crashed or could not load.</summary>
internal static class Completeness
{
    public static void Demand(ModuleDefinition module, List<Target> targets, bool isCSharp)
    {
        var hasRun = module.Metadata(Protocol.GeneratedKey).Any();
        var cause = (isCSharp, hasRun) switch
        {
            (false, _) => "Contracts can only be written in C#.",
            (_, false) => "The source generator of SpecTest.Contracts did not run: look for an earlier warning about it. It needs the .NET 8 SDK or later.",
            _ => "Its type must be partial, and the member must be written in the project itself and not by another source generator.",
        };
        var woven = targets.Select(target => target.Method).ToHashSet();
        var missed = module.Metadata(Protocol.UncheckedKey).Select(attribute => (string)attribute.ConstructorArguments[1].Value)
            .Concat(module.GetTypes().SelectMany(Bound).Where(method => !woven.Contains(method)).Select(method => $"{method.DeclaringType.FullName}.{method.Name}"))
            .Concat(module.GetTypes().SelectMany(type => type.Properties).Where(property => IsMissed(property, woven))
                .Select(property => $"{property.DeclaringType.FullName}.{property.Name}"))
            .FirstOrDefault();
        if (missed is not null)
        {
            throw new WeaveException($"{missed} has conditions that nothing would check. {cause}");
        }

        if (isCSharp && !hasRun)
        {
            throw new WeaveException($"Nothing would check the conditions that {module.Name} inherits. {cause}");
        }
    }

    private static IEnumerable<MethodDefinition> Bound(TypeDefinition type)
    {
        var hasInvariant = HasCondition(type);
        var isStatic = type is { IsAbstract: true, IsSealed: true };
        return type.Methods.Where(method => !method.IsAbstract && (HasCondition(method) || (hasInvariant && method.IsStatic == isStatic && IsPublicSurface(method))));
    }

    private static bool IsPublicSurface(MethodDefinition method) =>
        method is { IsPublic: true, HasBody: true } && method.Attribute("System.Runtime.CompilerServices.CompilerGeneratedAttribute") is null;

    private static bool IsMissed(PropertyDefinition property, HashSet<MethodDefinition> woven) =>
        HasCondition(property) && !new[] { property.GetMethod, property.SetMethod }.Any(accessor => accessor is not null
            && (accessor.IsAbstract || woven.Contains(accessor)));

    private static bool HasCondition(ICustomAttributeProvider member) => member.CustomAttributes.Any(attribute =>
        attribute.AttributeType is { Namespace: "SpecTest.Contracts", Name: "RequiresAttribute" or "EnsuresAttribute" or "InvariantAttribute" });
}
