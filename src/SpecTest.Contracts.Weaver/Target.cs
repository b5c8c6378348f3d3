using Mono.Cecil;

namespace SpecTest.Contracts.Weaver;

/// <summary>A member to weave, and what the generator wrote for it.</summary>
/// <param name="Method">The member.</param>
/// <param name="StandIn">Null for one that has no checks, and only enters its object's scope.</param>
/// <param name="Scope">As in <c>ContractTargetAttribute</c>.</param>
internal sealed record Target(MethodDefinition Method, MethodDefinition? StandIn, string? Scope)
{
    public bool ChecksOnlyFirstUse { get; init; }

    public MethodDefinition? Enter => Hook(Protocol.Enter);

    public MethodDefinition? Exit => Hook(Protocol.Exit);

    public MethodDefinition? End => Hook(Protocol.End);

    public static List<Target> FindAll(ModuleDefinition module) =>
    [
        .. from type in module.GetTypes()
           from standIn in type.Methods
           let values = standIn.Attribute(Protocol.TargetAttribute)?.ConstructorArguments
           where values is not null
           select new Target(Find((string)values[0].Value, standIn), standIn, (string?)values[1].Value)
           {
               ChecksOnlyFirstUse = (bool)values[2].Value,
           },
    ];

    private static MethodDefinition Find(string name, MethodDefinition standIn)
    {
        var matches = standIn.DeclaringType.Methods.Where(method => method.Name == name && method.HasBody && Signature(method) == Signature(standIn)).ToList();
        return matches is [var match]
            ? match
            : throw new WeaveException(
                $"{standIn.DeclaringType.FullName}.{name} has conditions, but the assembly holds {matches.Count} bodies with its signature, so they cannot be checked. "
                + "Move the conditions to an ordinary method.");
    }

    private static string Signature(MethodDefinition method) =>
        $"{method.GenericParameters.Count} {method.ReturnType.WithoutModifiers()}({string.Join(',', method.Parameters.Select(parameter => parameter.ParameterType.WithoutModifiers()))})";

    private MethodDefinition? Hook(string role)
    {
        var name = role + StandIn?.Name[Protocol.StandIn.Length..];
        return StandIn is null ? null : Method.DeclaringType.Methods.SingleOrDefault(method => method.Name == name);
    }
}
