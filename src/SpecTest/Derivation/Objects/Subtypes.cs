using System.Reflection;
using SpecTest.Printing;

namespace SpecTest.Derivation;

/// <summary>Finds the concrete types that can stand for an abstract class or an interface.</summary>
internal static class Subtypes
{
    /// <summary>A slot for each subtype, in the order of their declarations, and a caveat for each generic one that is left out.</summary>
    public static (List<Slot> Slots, List<Caveat> Caveats) Of(Slot slot, Type asker)
    {
        // Which other assemblies are loaded differs between runs, and a replay needs the same options. So they are the last resort.
        var home = slot.Type.Type.Assembly;
        var found = In([home, asker.Assembly, .. asker.GenericTypeArguments.Select(argument => argument.Assembly)], slot);
        if (found.Count == 0)
        {
            var name = home.GetName().Name;
            var users = AppDomain.CurrentDomain.GetAssemblies().Where(user => !user.IsDynamic && user.GetReferencedAssemblies().Any(used => used.Name == name));
            found = In(users.OrderBy(user => user.FullName, StringComparer.Ordinal), slot);
        }

        var open = found.FindAll(IsOpen).ConvertAll(subtype => $"nothing says which type arguments its subtype {subtype.Type} should have");
        found.RemoveAll(IsOpen);
        return found.Count > 0
            ? (found, open.ConvertAll(why => Caveat.Always($"{slot.Type}", $"Some kinds of {slot.Type} were never generated: {why}.", slot.Remedy)))
            : throw slot.CannotGenerate(open.FirstOrDefault()
                ?? $"it is {(slot.Type.Type.IsInterface ? "an interface" : "abstract")}, and no concrete subtype was found");

        static bool IsOpen(Slot subtype) => subtype.Type.Type.IsGenericTypeDefinition;
    }

    private static List<Slot> In(IEnumerable<Assembly> assemblies, Slot slot) => [.. assemblies
        .Distinct()
        .Where(assembly => assembly != typeof(object).Assembly)
        .SelectMany(assembly => TypesOf(assembly).OrderBy(type => type.MetadataToken))
        .Where(type => !type.IsAbstract && !type.IsByRefLike)
        .Select(type => Close(type, slot))
        .OfType<AnnotatedType>()
        .Where(subtype => !subtype.Type.IsCompilerGenerated())
        .Select(subtype => slot.Part(subtype, $"({TypeNames.Bare(subtype.Type)})"))];

    private static IEnumerable<Type> TypesOf(Assembly assembly)
    {
        try
        {
            return assembly.GetTypes();
        }
        catch (ReflectionTypeLoadException partly)
        {
            return partly.Types.OfType<Type>();
        }
    }

    /// <summary>The candidate with the type arguments that make it a subtype, or null when none do. It stays open when any would.</summary>
    private static AnnotatedType? Close(Type candidate, Slot slot)
    {
        var target = slot.Type;
        if (!candidate.IsGenericTypeDefinition)
        {
            return candidate.IsAssignableTo(target.Type) ? AnnotatedType.Plain(candidate) : null;
        }

        foreach (var ancestor in candidate.Lineage().Concat(candidate.GetInterfaces()))
        {
            var arguments = new AnnotatedType?[candidate.GetGenericArguments().Length];
            if (Unify(ancestor, target, arguments) && !candidate.IsCompilerGenerated())
            {
                return Array.IndexOf(arguments, null) < 0 ? Construct(candidate, arguments!, target.Type) : new(candidate, false, []);
            }
        }

        return null;
    }

    private static AnnotatedType? Construct(Type definition, AnnotatedType[] arguments, Type target)
    {
        try
        {
            var closed = definition.MakeGenericType(Array.ConvertAll(arguments, argument => argument.Declared));
            return closed.IsAssignableTo(target) ? new(closed, false, arguments) : null;
        }
        catch (ArgumentException)
        {
            // The subtype's own constraints rule these arguments out.
            return null;
        }
    }

    private static bool Unify(Type pattern, AnnotatedType actual, AnnotatedType?[] arguments)
    {
        if (pattern.IsGenericParameter)
        {
            return (arguments[pattern.GenericParameterPosition] ??= actual).Declared == actual.Declared;
        }

        return !pattern.ContainsGenericParameters ? pattern == actual.Declared
            : Nullable.GetUnderlyingType(pattern) is { } underlying ? actual.IsNullable && Unify(underlying, actual.NotNull, arguments)
            : pattern.IsArray ? actual.Type.IsArray && Unify(pattern.GetElementType()!, actual.Arguments[0], arguments)
            : pattern.GetGenericTypeDefinition() == actual.Definition
                && pattern.GetGenericArguments().Zip(actual.Arguments).All(pair => Unify(pair.First, pair.Second, arguments));
    }
}
