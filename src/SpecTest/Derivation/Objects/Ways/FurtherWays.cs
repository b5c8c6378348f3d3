using System.Reflection;
using System.Text.RegularExpressions;
using SpecTest.Inspection;
using SpecTest.Printing;

namespace SpecTest.Derivation;

/// <summary>
/// Finds the ways to make a type beyond its constructors and its own plain factories. They are all found by their
/// shape or their name, so none is used unless its IL shows no outside effect.
/// </summary>
/// <param name="type">The type to make.</param>
/// <param name="tests">The assembly that asked for it.</param>
internal sealed partial class FurtherWays(Type type, Assembly tests)
{
    private const BindingFlags PublicStatic = BindingFlags.Public | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private readonly string _name = TypeNames.Bare(type);

    /// <summary>Those that fit, but may have an effect.</summary>
    public List<(Way Way, string Effect)> Unsafe { get; } = [];

    /// <summary>The ways that are used beside the constructors.</summary>
    public List<Way> Usual()
    {
        var ofStatics = Companions().Prepend(type).SelectMany(StaticWaysOf).ToList();
        Unsafe.AddRange(AsynchronousFactories().Select(way => (way, "is asynchronous")));
        var kept = ofStatics.Where(way => !IsParse(way) && !IsPlainFactory(way));
        return Harmless([.. kept, .. Conversions("op_Implicit"), .. Builders()]);
    }

    /// <summary>
    /// For a type that nothing else makes from values: each group is tried only if those before gave nothing.
    /// </summary>
    public IEnumerable<List<Way>> LastResorts()
    {
        yield return Harmless(Conversions("op_Explicit"));
        yield return Harmless(WaysThatTakeSpans().Where(way => !IsParse(way)));
        yield return Harmless(
            StaticClasses().Except(Companions()).SelectMany(StaticWaysOf).Where(way => !IsParse(way)));

        // The overloads differ only in their options, so the plainest will do.
        var parsers = Companions().Prepend(type).SelectMany(StaticWaysOf).Concat(WaysThatTakeSpans()).Where(IsParse);
        foreach (var parser in parsers.OrderBy(way => way is TryWay).ThenBy(way => way.Inputs.Count(input => !input.IsOptional)))
        {
            yield return Harmless([parser]);
        }
    }

    /// <summary>
    /// The operators and static methods that make one value from others, as <c>a + b</c> does. Any exception that
    /// they throw only refuses those values.
    /// </summary>
    public List<Way> Combinations() => Harmless(type.GetMethods(PublicStatic)
        .Where(method => method.ReturnType == type && !method.IsGenericMethod && Invocation.CanCall(method))
        .Where(method => Creators.OnlyCombines(method, type))
        .Where(method => !method.IsSpecialName || OperatorWay.Prints(method))
        .OrderBy(method => method.MetadataToken)
        .Select(method => method.IsSpecialName
            ? (Way)new OperatorWay(type, method) { IsParser = true, IsExtra = true }
            : new FactoryWay(type, method, Wrapper.None) { IsParser = true, IsExtra = true }));

    /// <summary>
    /// The factories that only the type's own assembly calls, as an aggregate's are when another makes it.
    /// </summary>
    public List<Way> Internal() => Harmless(type.GetMethods(BindingFlags.NonPublic | BindingFlags.Static)
        .Where(method => (method.IsAssembly || method.IsFamilyOrAssembly) && !method.IsGenericMethod)
        .Where(method => !method.IsSpecialName && !method.Name.StartsWith('<'))
        .Where(method => Invocation.CanCall(method) && MakesFromOtherThings(method))
        .OrderBy(method => method.MetadataToken)
        .Select(WayOf)
        .OfType<Way>());

    private static bool IsParse(Way way) => ParsesDocument().IsMatch(way.Creator!.Name);

    [GeneratedRegex("^(Try)?(Parse|Deserialize)(?![a-z])|From(Json|Xml|Yaml)")]
    private static partial Regex ParsesDocument();

    [GeneratedRegex("^(Try)?(Parse|Deserialize|Load|Read|Fetch|Download|Import)(?![a-z])"
        + "|From(File|Path|Directory|Folder|Ur[il]|Json|Xml|Yaml|Env)")]
    private static partial Regex ReadsSomething();

    private bool IsPlainFactory(Way way) => way.Creator is MethodInfo method && Creators.IsPlainFactory(method, type);

    private List<Way> Harmless(IEnumerable<Way> ways)
    {
        var harmless = new List<Way>();
        foreach (var way in ways.Where(way => Creators.IsOffered(way.Creator!)))
        {
            if (Effects.Of(way.Creator!, tests) is { } effect)
            {
                Unsafe.Add((way, effect));
            }
            else
            {
                harmless.Add(way);
            }
        }

        return harmless;
    }

    private IEnumerable<Type> Neighbours() =>
        Overrides.TypesOf(type.Assembly)
            .Where(other => !other.Name.StartsWith('<') && (other.IsVisible || !type.IsVisible));

    private IEnumerable<Type> StaticClasses() =>
        Neighbours().Where(other => other is { IsAbstract: true, IsSealed: true, IsGenericTypeDefinition: false });

    /// <summary>
    /// The classes that are named for the type, as <c>Result</c> is for <c>Result&lt;T&gt;</c>, or nested with it.
    /// </summary>
    private List<Type> Companions()
    {
        string[] names =
            [_name, _name + "s", _name + "es", _name[..^1] + "ies", _name + "Factory", _name + "Factories"];
        return
        [
            .. Neighbours().Where(other => other != type && !other.IsGenericTypeDefinition).Where(other =>
                names.Contains(TypeNames.Bare(other))
                || other.DeclaringType == type
                || (other == type.DeclaringType && _name.EndsWith("Builder", StringComparison.Ordinal))
                || _name == TypeNames.Bare(other) + "Builder"),
        ];
    }

    private IEnumerable<Way> StaticWaysOf(Type owner) => owner.GetMethods(PublicStatic)
        .Where(method => !method.IsSpecialName)
        .OrderBy(method => method.MetadataToken)
        .Select(method => GenericMethods.Giving(method, type))
        .OfType<MethodInfo>()
        .Where(method => Invocation.CanCall(method) && MakesFromOtherThings(method))
        .Select(WayOf)
        .OfType<Way>();

    private IEnumerable<Way> AsynchronousFactories() =>
        from method in type.GetMethods(PublicStatic)
        where !Packages.Include(type.Assembly) && method.ReturnType.IsAwaitable()
        where method.ReturnType.GenericTypeArguments is [var result] && Wrapper.Of(result, type) is not null
        where Creators.IsOffered(method) && MakesFromOtherThings(method)
        select new FactoryWay(type, method, Wrapper.None) { IsParser = ReadsSomething().IsMatch(method.Name) };

    private Way? WayOf(MethodInfo method)
    {
        var isReader = ReadsSomething().IsMatch(method.Name);
        var isExtra = isReader && !ParsesDocument().IsMatch(method.Name);
        if (Wrapper.Of(method.ReturnType, type) is { } wrapper)
        {
            return new FactoryWay(type, method, wrapper) { IsParser = isReader, IsExtra = isExtra };
        }

        var result = Array.Find(method.GetParameters(), parameter =>
            Invocation.IsOut(parameter) && Wrapper.Of(parameter.ParameterType.GetElementType()!, type) == Wrapper.None);
        return method.ReturnType == typeof(bool) && result is not null
            ? new TryWay(type, method, result) { IsParser = isReader, IsExtra = isExtra }
            : null;
    }

    /// <summary>
    /// A method that takes a function, or an object of the type, only passes on what other ways made.
    /// </summary>
    private bool MakesFromOtherThings(MethodInfo method) =>
        !Creators.OnlyCombines(method, type)
        && !Invocation.InputsOf(method).Any(input => input.ParameterType.IsSubclassOf(typeof(Delegate)));

    private IEnumerable<Way> Conversions(string name) => type.GetMethods(PublicStatic)
        .Where(method => method.Name == name && method.ReturnType == type && Invocation.CanCall(method))
        .OrderBy(method => method.MetadataToken)
        .Select(method => new ConversionWay(type, method) { IsParser = true });

    private IEnumerable<Way> WaysThatTakeSpans() =>
    [
        .. type.GetConstructors().Where(Invocation.TakesSpans).Select(
            constructor => new ConstructorWay(type, constructor)),
        .. type.GetMethods(PublicStatic)
            .Where(
                method => method is { IsSpecialName: false, IsGenericMethod: false } && Invocation.TakesSpans(method))
            .Select(WayOf)
            .OfType<Way>(),
    ];

    private IEnumerable<Way> Builders() =>
        from builder in Neighbours()
        where builder.Name.Split('`')[0] == _name + "Builder"
            || (builder.Name == "Builder" && builder.DeclaringType?.HasSameMetadataDefinitionAs(type) == true)
        let closed = GenericMethods.WithArgumentsOf(builder, type)
        let build = closed?.GetMethod("Build", BindingFlags.Public | BindingFlags.Instance, [])
        let wrapper = build is null ? null : Wrapper.Of(build.ReturnType, type)
        where wrapper is not null
        select new BuilderWay(type, build, wrapper);
}
