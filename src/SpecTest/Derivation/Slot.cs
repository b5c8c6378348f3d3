using System.Reflection;
using System.Runtime.CompilerServices;
using SpecTest.Choices;

namespace SpecTest.Derivation;

/// <summary>A place that needs values: a parameter, a member, or an element of one.</summary>
/// <param name="Type">The type of the values.</param>
/// <param name="Path">How to get there from the type or test that was asked for, as in <c>Order.Lines[].Price</c>.</param>
/// <param name="Attributes">The attributes written on it.</param>
/// <param name="Owner">The type in which <see cref="FromAttribute"/> looks for its member.</param>
internal sealed record Slot(AnnotatedType Type, string Path, Attribute[] Attributes, Type? Owner = null)
{
    /// <summary>Whether the value can be read from the object that it goes into, to be validated there.</summary>
    public bool IsReadBack { get; init; }

    /// <summary>The parameter that takes the value, if one does.</summary>
    public ParameterInfo? Parameter { get; init; }

    /// <summary>The rules to plan by. What a later format brought must be unknown to an earlier one.</summary>
    public required ChoiceFormat Format { get; init; }

    public string Remedy => Type.Type.IsStorable()
        ? $"Give it a strategy with Strategy.Register<{Type.NotNull}>(...), with [UseStrategies] on the test, or with [From] on the parameter."
        : "Use an array or another ordinary type, and convert it in the test.";

    /// <summary>What an optional parameter holds when a call leaves it out. Metadata has null for a struct's default, and a number for a nullable enum.</summary>
    public static object? DefaultOf(ParameterInfo parameter)
    {
        var type = parameter.ParameterType.Referent();
        var underlying = Nullable.GetUnderlyingType(type);
        return parameter is { HasDefaultValue: true, DefaultValue: { } value } ? underlying is { IsEnum: true } ? Enum.ToObject(underlying, value) : value
            : type.IsValueType && underlying is null ? RuntimeHelpers.GetUninitializedObject(type)
            : null;
    }

    public Slot Part(AnnotatedType type, string step) => new(type, Path + step, []) { Format = Format };

    public ConfigurationException Misconfigured(string why, Exception? cause = null) => new($"{Path} ({Type}): {why}", cause);

    public StrategyGenerationException CannotGenerate(string why) =>
        new($"Cannot generate {Type.NotNull}{(Path == Type.NotNull.ToString() || Path == Type.ToString() ? "" : $", needed for {Path}")}: {why}. {Remedy}");
}
