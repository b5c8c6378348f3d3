using System.Reflection;
using SpecTest.Choices;
using SpecTest.Inspection;
using SpecTest.Printing;

namespace SpecTest.Derivation;

/// <summary>Finds the concrete types that can stand for a base class or an interface.</summary>
internal static class Subtypes
{
    /// <summary>A slot for each subtype, in the order of their declarations, and a caveat for each generic one that is left out.</summary>
    public static (List<Slot> Slots, List<Caveat> Caveats) Of(Slot slot, Type asker)
    {
        var found = slot.Type.Type.IsAbstract ? OfAbstract(slot, asker) : OfConcrete(slot);
        var open = found.FindAll(subtype => subtype.Type.Type.IsGenericTypeDefinition);
        found.RemoveAll(open.Contains);

        // A concrete class brings the subtypes that it finds itself.
        if (slot.Format >= ChoiceFormat.Second)
        {
            var bringers = found.FindAll(subtype => !subtype.Type.Type.IsSealed)
                .ConvertAll(subtype => subtype.Type.Type);
            found.RemoveAll(subtype => bringers.Exists(other => IsBroughtBy(subtype.Type.Type, other)));
        }

        return (found, open.ConvertAll(subtype => Caveat.Always(
            TypeNames.Bare(subtype.Type.Type),
            $"Some kinds of {slot.Type} were never generated: "
                + $"nothing says which type arguments its subtype {subtype.Type} should have.",
            slot.Remedy)));
    }

    /// <exception cref="StrategyGenerationException">There is no subtype.</exception>
    public static List<Slot> AtLeastOne(Slot slot, List<Slot> subtypes, List<Caveat> caveats) => subtypes.Count > 0
        ? subtypes
        : throw slot.CannotGenerate(caveats is [{ Weakness.Name: var open }, ..]
            ? $"nothing says which type arguments its subtype {open} should have"
            : $"it is {(slot.Type.Type.IsInterface ? "an interface" : "abstract")}, and no concrete subtype was found");

    private static List<Slot> OfAbstract(Slot slot, Type asker)
    {
        var home = slot.Type.Type.Assembly;
        var found = In([home, asker.Assembly, .. asker.GenericTypeArguments.Select(argument => argument.Assembly)], slot);
        if (found.Count > 0)
        {
            return found;
        }

        // Which other assemblies are loaded differs between runs, and a replay needs the same options. So they are the
        // last resort.
        var name = home.GetName().Name;
        var users = AppDomain.CurrentDomain.GetAssemblies()
            .Where(user => !user.IsDynamic && user.GetReferencedAssemblies().Any(used => used.Name == name));
        return In(users.OrderBy(user => user.FullName, StringComparer.Ordinal), slot);
    }

    /// <summary>
    /// Only its own assembly is searched: what a test project derives from a finished class is a fake.
    /// </summary>
    private static List<Slot> OfConcrete(Slot slot) =>
        In([slot.Type.Type.Assembly], slot).FindAll(subtype => IsBroughtBy(subtype.Type.Type, slot.Type.Type));

    private static bool IsBroughtBy(Type subtype, Type concrete) =>
        subtype.Assembly == concrete.Assembly
        && !(subtype.IsNestedPrivate && subtype.DeclaringType!.HasSameMetadataDefinitionAs(concrete))
        && subtype.Lineage().Skip(1).Any(concrete.HasSameMetadataDefinitionAs)
        && (subtype.IsVisible || !concrete.IsVisible || !Packages.Include(concrete.Assembly));

    private static List<Slot> In(IEnumerable<Assembly> assemblies, Slot slot) => [.. assemblies
        .Distinct()
        .Where(assembly => assembly != typeof(object).Assembly)
        .SelectMany(Overrides.TypesOf)
        .Where(type => !type.IsAbstract && !type.IsByRefLike)
        .Select(type => Close(type, slot))
        .OfType<AnnotatedType>()
        .Where(subtype => !subtype.Type.IsCompilerGenerated())
        .Select(subtype => slot.Part(subtype, $"({TypeNames.Bare(subtype.Type)})"))];

    /// <summary>The candidate with the type arguments that make it a subtype, or null when none do. It stays open when any would.</summary>
    private static AnnotatedType? Close(Type candidate, Slot slot)
    {
        var target = slot.Type;
        if (!candidate.IsGenericTypeDefinition)
        {
            var plain = AnnotatedType.Plain(candidate);
            var fits = candidate.IsAssignableTo(target.Type)
                && (slot.Format == ChoiceFormat.First || !AllowsMoreNulls(plain.As(target.Type), target));
            return fits ? plain : null;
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

    /// <summary>
    /// A <c>Box&lt;string?&gt;</c> is no <c>Box&lt;string&gt;</c>, though the runtime cannot tell them apart.
    /// </summary>
    private static bool AllowsMoreNulls(AnnotatedType given, AnnotatedType wanted) => given.Arguments
        .Zip(wanted.Arguments)
        .Any(pair => (pair.First.IsNullable && !pair.Second.IsNullable) || AllowsMoreNulls(pair.First, pair.Second));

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
