using Mono.Cecil;

namespace SpecTest.Contracts.Weaver;

/// <summary>
/// Keeps on the stack each method that calls a member with <c>Assume = true</c>. A property discards its example only
/// if the test made that call. Once the JIT has inlined the real caller, the test would seem to have.
/// </summary>
internal static class AssumingCallers
{
    public static void KeepFrames(ModuleDefinition module)
    {
        var methods = module.GetTypes().SelectMany(type => type.Methods).ToList();

        // By name, so that a call through an interface or a base class counts too.
        var names = methods.Where(Assumes).Select(NameOf).ToHashSet();
        if (names.Count == 0)
        {
            return;
        }

        foreach (var method in methods.Where(method => method.HasBody))
        {
            var callees = method.Body.Instructions.Select(step => step.Operand).OfType<MethodReference>();
            if (callees.Any(callee => names.Contains(NameOf(callee))))
            {
                method.AggressiveInlining = false;
                method.NoInlining = true;
            }
        }
    }

    private static string NameOf(MethodReference method) =>
        method.Name == ".ctor" ? method.DeclaringType.Name : method.Name.Split('.')[^1];

    private static bool Assumes(MethodDefinition method) => method.DeclaringType.Properties
        .Where(property => property.GetMethod == method || property.SetMethod == method)
        .SelectMany(property => property.CustomAttributes)
        .Concat(method.CustomAttributes)
        .Where(attribute => attribute.AttributeType.FullName == "SpecTest.Contracts.RequiresAttribute")
        .Any(attribute => attribute.Properties.Any(flag => flag is { Name: "Assume", Argument.Value: true }));
}
