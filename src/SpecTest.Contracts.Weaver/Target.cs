using Mono.Cecil;

namespace SpecTest.Contracts.Weaver;

/// <summary>A member to weave, and what the generator wrote for it. The last three values are those of <c>ContractTargetAttribute</c>.</summary>
internal sealed record Target(MethodDefinition Method, MethodDefinition StandIn, string? Scope, int EntryLine, int ExitLine)
{
    public MethodDefinition? Enter => Hook(Protocol.Enter);

    public MethodDefinition? Exit => Hook(Protocol.Exit);

    public static List<Target> FindAll(ModuleDefinition module) =>
    [
        .. from type in module.GetTypes()
           from standIn in type.Methods
           let values = standIn.Attribute(Protocol.TargetAttribute)?.ConstructorArguments
           where values is not null
           select new Target(Find((string)values[0].Value, standIn), standIn, (string?)values[1].Value, (int)values[2].Value, (int)values[3].Value),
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
        var name = role + StandIn.Name[Protocol.StandIn.Length..];
        return Method.DeclaringType.Methods.SingleOrDefault(method => method.Name == name);
    }
}
