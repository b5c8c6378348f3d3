using System.Reflection;
using System.Runtime.CompilerServices;
using SpecTest.Choices;
using SpecTest.Printing;
using SpecTest.Sampling;
using SpecTest.Strategies;

namespace SpecTest.Derivation;

/// <summary>The generated and the explicit arguments of a test method.</summary>
internal sealed class MethodArguments
{
    private MethodArguments(ArgumentsStrategy strategy, IReadOnlyList<Func<object?[]>> examples) => (Strategy, Examples) = (strategy, examples);

    /// <summary>One value for each parameter, in a new array each time.</summary>
    public ArgumentsStrategy Strategy { get; }

    /// <summary>The rows of <see cref="ExampleAttribute"/>. Each call makes new arguments.</summary>
    public IReadOnlyList<Func<object?[]>> Examples { get; }

    /// <param name="method">The test.</param>
    /// <param name="testClass">The concrete class that it runs in, which may inherit it.</param>
    /// <param name="constraintsOf">Further constraints on each parameter.</param>
    /// <exception cref="ConfigurationException">An attribute cannot work.</exception>
    /// <exception cref="StrategyGenerationException">A parameter's type has no strategy.</exception>
    public static MethodArguments For(MethodInfo method, Type testClass, Func<ParameterInfo, Attribute[]>? constraintsOf = null)
    {
        var name = $"{TypeNames.Of(testClass)}.{method.Name}";
        if (method.ContainsGenericParameters)
        {
            throw new ConfigurationException($"{name} is generic, so its parameters have no types to generate. Call it from a test with concrete types.");
        }

        RunStaticConstructors(testClass);
        var parameters = method.GetParameters();
        var slots = Array.ConvertAll(parameters, parameter =>
            Spans.AsStored(SlotOf(parameter, testClass, constraintsOf?.Invoke(parameter) ?? [])));
        var strategy = StrategyOf(method, testClass, slots);
        var rows = method.GetCustomAttributes<ExampleAttribute>().Select((row, index) => Row(row.Arguments, $"{name}: example {index + 1}", parameters, slots));
        return new(strategy, [.. rows]);
    }

    /// <summary>Values for some parameters of a method that is no test, under further constraints.</summary>
    /// <param name="method">The method.</param>
    /// <param name="parameters">Those that need values.</param>
    /// <param name="constraintsOf">Further constraints on each.</param>
    /// <param name="passesSpans">Whether the call goes through <see cref="Spans.Caller"/>.</param>
    public static ArgumentsStrategy ForCall(
        MethodInfo method,
        ParameterInfo[] parameters,
        Func<ParameterInfo, Attribute[]> constraintsOf,
        bool passesSpans = false)
    {
        var owner = method.DeclaringType ?? typeof(object);
        var slots = Array.ConvertAll(parameters, parameter => SlotOf(parameter, owner, constraintsOf(parameter)));
        return StrategyOf(method, owner, passesSpans ? Array.ConvertAll(slots, Spans.AsStored) : slots);
    }

    private static Slot SlotOf(ParameterInfo parameter, Type owner, Attribute[] further) => new(
        AnnotatedType.Of(parameter, AnnotatedType.Plain(owner)),
        $"{TypeNames.Of(owner)}.{parameter.Member.Name}({parameter.Name})",
        [.. Attribute.GetCustomAttributes(parameter), .. further],
        owner)
    {
        Format = ChoiceFormat.Latest,
        Parameter = parameter,
    };

    private static ArgumentsStrategy StrategyOf(MethodInfo method, Type owner, Slot[] slots)
    {
        var custom = CustomStrategies.For(method, owner);
        return new(new Versioned<IStrategy[]>(format =>
        {
            var planner = new Planner(custom, owner);
            return Array.ConvertAll(slots, slot => planner.Derive(slot with { Format = format }));
        }));
    }

    // They are a natural place for Strategy.Register, and no instance exists yet.
    private static void RunStaticConstructors(Type testClass)
    {
        foreach (var type in testClass.Lineage().Reverse())
        {
            try
            {
                RuntimeHelpers.RunClassConstructor(type.TypeHandle);
            }
            catch (TypeInitializationException wrapper) when (wrapper.GetBaseException() is var cause)
            {
                throw new ConfigurationException($"A static initializer of {TypeNames.Of(type)} threw {cause.GetType().Name}: {cause.Message}", cause);
            }
        }
    }

    private static Func<object?[]> Row(IReadOnlyList<object?> written, string name, ParameterInfo[] parameters, Slot[] slots)
    {
        var row = $"{name}, [Example({string.Join(", ", written.Select(Conversion.Show))})],";

        // C# passes a lone array of references as the whole argument list.
        var isSpread = slots is [{ Type.Type: var only }] && (only.IsArray || CollectionMakers.Find(only) is not null) && written is not ([null] or [Array]);
        var constants = isSpread ? [written.ToArray()] : written;
        if (constants.Count != slots.Length)
        {
            throw new ConfigurationException(
                $"{row} has {constants.Count} values, but the test takes {slots.Length}: ({string.Join(", ", parameters.Select(parameter => parameter.Name))}).");
        }

        _ = Arguments();
        return Arguments;

        object?[] Arguments() => Array.ConvertAll(parameters, parameter =>
        {
            try
            {
                return Conversion.To(slots[parameter.Position].Type, constants[parameter.Position]);
            }
            catch (FormatException misfit)
            {
                throw new ConfigurationException($"{row} does not fit the parameter {parameter.Name}: {misfit.Message}.", misfit);
            }
        });
    }
}

internal sealed class ArgumentsStrategy : ProductStrategy<object?[]>
{
    private readonly Versioned<IStrategy[]> _parameters;

    public ArgumentsStrategy(Versioned<IStrategy[]> parameters)
        : base(parameters.Latest) => _parameters = parameters;

    /// <param name="parameters">Strategies that were planned for one format, and serve only its examples.</param>
    public ArgumentsStrategy(IStrategy[] parameters)
        : this(new Versioned<IStrategy[]>(_ => parameters))
    {
    }

    internal override object?[] Generate(ChoiceSource source) => Generate(source, null);

    internal object?[] Generate(ChoiceSource source, Action? afterEach)
    {
        source.Open(GroupKind.Product, this);
        var parts = new Parts(source);
        var parameters = _parameters.For(source.Format);
        var arguments = new object?[parameters.Length];
        for (var i = 0; i < arguments.Length; i++)
        {
            arguments[i] = parameters[i].GenerateBoxed(parts.Next());
            afterEach?.Invoke();
        }

        source.Close();
        return arguments;
    }
}
