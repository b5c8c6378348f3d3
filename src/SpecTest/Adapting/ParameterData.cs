using System.Reflection;

namespace SpecTest.Adapting;

/// <summary>Knows the attributes with which TUnit, Xunit.Combinatorial and Combinatorial.MSTest give a parameter its values.</summary>
internal static class ParameterData
{
    /// <summary>What is wrong with the first parameter that has one, and what to write instead. Null when none has.</summary>
    public static string? Describe(MethodInfo method)
    {
        foreach (var parameter in method.GetParameters())
        {
            if (parameter.CustomAttributes.Select(data => data.AttributeType).FirstOrDefault(GivesValues) is { } attribute)
            {
                var name = attribute.Name.Split('`')[0].Replace(nameof(Attribute), "", StringComparison.Ordinal);
                return $"a [PropertyTest] does not read [{name}] on its parameter {parameter.Name}. {AdviceFor(name)}";
            }
        }

        return null;
    }

    // By name, since the engine references none of those packages.
    private static bool GivesValues(Type attribute) =>
        attribute.GetInterfaces().Any(type => type.Name == "ICombinatorialValuesProvider" || type.FullName == "TUnit.Core.IDataSourceAttribute")
        || attribute.Lineage().Any(type => type.FullName == "TUnit.Core.MatrixAttribute" || IsCombinatorial(type));

    private static bool IsCombinatorial(Type type) =>
        type.Namespace is "Xunit" or "Combinatorial.MSTest" && type.Name.StartsWith("Combinatorial", StringComparison.Ordinal);

    private static string AdviceFor(string name) =>
        name.Contains("Range", StringComparison.Ordinal) || name.Contains("Random", StringComparison.Ordinal)
            ? "Write its bounds as [Ge(...), Le(...)]."
            : "List its values with [AllowedValues(...)], or name a strategy with [From].";
}
