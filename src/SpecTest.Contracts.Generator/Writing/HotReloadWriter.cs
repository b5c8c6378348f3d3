using Microsoft.CodeAnalysis;
using SpecTest.Contracts.Generator.Planning;

namespace SpecTest.Contracts.Generator.Writing;

/// <summary>
/// Writes the class that .NET calls after a hot reload, so that the program can say which checks it has lost.
/// </summary>
internal static class HotReloadWriter
{
    private const string Attribute = "System.Reflection.Metadata.MetadataUpdateHandlerAttribute";

    /// <summary>Null where there is nothing to lose, and for a target framework that has no hot reload.</summary>
    public static string? File(Compilation compilation, List<TypePlan> plans)
    {
        var types = plans.Where(plan => plan.Woven.Any()).Select(plan => RuntimeName(plan.Type)).ToList();
        if (types.Count == 0 || compilation.GetTypeByMetadataName(Attribute) is null)
        {
            return null;
        }

        var name = $"{Protocol.Prefix}Reload_{Names.Hash(compilation.Assembly.Name)}";
        var code = new CodeBuilder(compilation);
        code.Line($"[assembly: global::{Attribute}(typeof({name}))]");
        code.Open($"internal static class {name}");
        code.OpenMethod("internal static void UpdateApplication(global::System.Type[] updated)", inline: false);
        code.Line($"{Names.Runtime}HotReload.Warn(updated, {Names.Literal(types)});");
        code.CloseAll();
        return code.ToString();
    }

    private static string RuntimeName(INamedTypeSymbol type) =>
        type.ContainingType is { } outer ? $"{RuntimeName(outer)}+{type.MetadataName}"
        : type.ContainingNamespace.IsGlobalNamespace ? type.MetadataName
        : $"{type.ContainingNamespace.ToDisplayString()}.{type.MetadataName}";
}
