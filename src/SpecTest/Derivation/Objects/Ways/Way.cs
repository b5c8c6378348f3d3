using System.Reflection;
using SpecTest.Inspection;
using SpecTest.Printing;

namespace SpecTest.Derivation;

/// <summary>One way in which an object of a type comes to be.</summary>
/// <param name="type">The type that it makes.</param>
/// <param name="creator">The constructor or method. Null for a way that calls none.</param>
internal abstract class Way(Type type, MethodBase? creator)
{
    public Type Type => type;

    public MethodBase? Creator => creator;

    public Invocation? Call { get; } = creator is null ? null : new(creator);

    /// <summary>The parameters that get generated values.</summary>
    public ParameterInfo[] Inputs => Call?.Inputs ?? [];

    /// <summary>How messages call it, as in <c>Money.Of(decimal)</c>.</summary>
    public abstract string Name { get; }

    /// <summary>The name by which a test accepts that it gives no value.</summary>
    public string ShortName => creator is MethodInfo { IsSpecialName: false, DeclaringType: { } owner } method
        ? $"{TypeNames.Bare(owner)}.{method.Name}"
        : TypeNames.Bare(type);

    /// <summary>
    /// Whether it reads or converts a value, so that any exception that .NET's parsers throw is a refusal.
    /// </summary>
    public bool IsParser { get; init; }

    /// <summary>Whether it only adds to other ways, so that nothing is lost when it gives no value.</summary>
    public bool IsExtra { get; init; }

    /// <summary>Whether the result of its creator is the object, so that compiled code can call it.</summary>
    public virtual bool IsDirect => false;

    /// <summary>Whether the object may be one that others use too, and so must not be changed.</summary>
    public virtual bool MayShare => false;

    /// <summary>Plans a value that it needs before its <see cref="Inputs"/>, if there is one.</summary>
    public virtual Recipe? PlanStart(Planner planner, Slot slot) => null;

    /// <summary>The object, or null when the way says that it cannot make one.</summary>
    /// <param name="values">The start, if there is one, and then the inputs.</param>
    public abstract object? Make(ReadOnlySpan<object?> values);

    /// <summary>Begins the code that makes the object.</summary>
    public abstract CallScript Print(ReadOnlySpan<object?> values);

    /// <param name="error">What it, or a setter after it, threw.</param>
    /// <param name="isOnlyWay">Beside other ways, one that takes text is commonly a parser.</param>
    public virtual bool IsRefusal(Exception error, bool isOnlyWay)
    {
        if (Refusals.Include(error) || (IsExtra && IsParser && !Refusals.IsForTheRun(error)))
        {
            return true;
        }

        // What a package throws at arguments that it was never meant to get is no fault of the user's.
        return (error is FormatException && !isOnlyWay)
            || (IsParser && Refusals.IsMisfit(error))
            || (Packages.Include((creator?.DeclaringType ?? type).Assembly) && !Refusals.IsForTheRun(error));
    }
}

/// <summary>A constructor, or a struct's default.</summary>
internal sealed class ConstructorWay(Type type, MethodBase? constructor) : Way(type, constructor)
{
    public override string Name => $"new {TypeNames.Of(Type)}{Call?.Signature ?? "()"}";

    public override bool IsDirect => Call?.IsDirect ?? true;

    public override object? Make(ReadOnlySpan<object?> values) =>
        Call is null ? Activator.CreateInstance(Type) : Call.Call(null, values, out _);

    public override CallScript Print(ReadOnlySpan<object?> values) =>
        CallScript.OfConstructor(Type, Call?.PrintArguments(values) ?? []);
}

/// <summary>A static method, of the type or of another class, that returns the object or a wrapper of it.</summary>
internal sealed class FactoryWay(Type type, MethodInfo factory, Wrapper wrapper) : Way(type, factory)
{
    public override string Name => Head + Call!.Signature;

    public override bool IsDirect => factory.ReturnType == Type && Call!.IsDirect;

    public override bool MayShare =>
        !Type.IsValueType && (CreatorCode.MayReturnShared(factory, Type) || Creators.OnlyCombines(factory, Type));

    private string Head => $"{TypeNames.Of(factory.DeclaringType!)}.{Call!.Name}";

    public override object? Make(ReadOnlySpan<object?> values) => wrapper.Open(Call!.Call(null, values, out _));

    public override CallScript Print(ReadOnlySpan<object?> values) =>
        CallScript.Of(Type, wrapper.Print(Code.Call(Head, Call!.PrintArguments(values)), factory.ReturnParameter));
}

/// <summary>An implicit or explicit operator.</summary>
internal sealed class ConversionWay(Type type, MethodInfo conversion) : Way(type, conversion)
{
    public override string Name => $"the conversion from {TypeNames.Of(Source)}";

    public override bool IsDirect => Call!.IsDirect;

    public override bool MayShare => !Type.IsValueType && CreatorCode.MayReturnShared(conversion, Type);

    private Type Source =>
        Inputs[0].ParameterType is { IsByRef: true } passed ? passed.GetElementType()! : Inputs[0].ParameterType;

    public override object? Make(ReadOnlySpan<object?> values) => Call!.Call(null, values, out _);

    public override CallScript Print(ReadOnlySpan<object?> values)
    {
        var operand = new ValuePrinter().PrintTyped(values[0], Source);
        return CallScript.Of(Type, Code.Operation(Code.Cast(TypeNames.Of(Type), operand)));
    }
}

/// <summary>A binary operator, such as <c>a + b</c>.</summary>
internal sealed class OperatorWay(Type type, MethodInfo operation) : Way(type, operation)
{
    private static readonly Dictionary<string, string> s_symbols = new()
    {
        ["op_Addition"] = "+",
        ["op_Subtraction"] = "-",
        ["op_Multiply"] = "*",
        ["op_Division"] = "/",
        ["op_BitwiseAnd"] = "&",
        ["op_BitwiseOr"] = "|",
    };

    public override string Name => $"the operator {s_symbols[operation.Name]} of {TypeNames.Of(Type)}";

    // It may return one of its operands.
    public override bool MayShare => !Type.IsValueType;

    public static bool Prints(MethodInfo method) => s_symbols.ContainsKey(method.Name);

    public override object? Make(ReadOnlySpan<object?> values) => Call!.Call(null, values, out _);

    public override CallScript Print(ReadOnlySpan<object?> values)
    {
        var left = new ValuePrinter().PrintTyped(values[0], TypeFacts.Target(Inputs[0].ParameterType));
        var right = new ValuePrinter().PrintTyped(values[1], TypeFacts.Target(Inputs[1].ParameterType));
        return CallScript.Of(
            Type, Code.Operation(Code.Join("(", left, $") {s_symbols[operation.Name]} (", right, ")")));
    }
}

/// <summary>A static method such as <c>bool TryCreate(string text, out Email email)</c>.</summary>
internal sealed class TryWay(Type type, MethodInfo attempt, ParameterInfo result) : Way(type, attempt)
{
    public override string Name => Head + Call!.Signature;

    public override bool MayShare => !Type.IsValueType && CreatorCode.MayReturnShared(attempt, Type);

    private string Head => $"{TypeNames.Of(attempt.DeclaringType!)}.{Call!.Name}";

    public override object? Make(ReadOnlySpan<object?> values) =>
        Call!.Call(null, values, out var arguments) is true ? arguments[result.Position] : null;

    public override CallScript Print(ReadOnlySpan<object?> values)
    {
        var variable = "made" + TypeNames.Bare(Type).TrimStart('@');
        var call = Code.Call(Head, Call!.PrintArguments(values, output => output == result ? variable : null));
        var value = Nullable.GetUnderlyingType(result.ParameterType.GetElementType()!) is null ? "!" : "!.Value";
        return CallScript.After(Code.Join(call, ";"), Type, variable + value);
    }
}

/// <summary>A builder, which is generated as any object is, and then its <c>Build()</c>.</summary>
internal sealed class BuilderWay(Type type, MethodInfo build, Wrapper wrapper) : Way(type, build)
{
    public override string Name => $"{TypeNames.Of(Builder)}.{build.Name}()";

    private Type Builder => build.ReflectedType!;

    public override Recipe PlanStart(Planner planner, Slot slot) =>
        planner.Plan(slot.Part(AnnotatedType.Plain(Builder), $"({TypeNames.Bare(Builder)})"));

    public override object? Make(ReadOnlySpan<object?> values) => wrapper.Open(Call!.Call(values[0], [], out _));

    public override CallScript Print(ReadOnlySpan<object?> values)
    {
        var builder = new ValuePrinter().PrintTyped(values[0], Builder);
        return CallScript.Of(Type, wrapper.Print(Code.Member(builder, Code.Call(Call!.Name)), build.ReturnParameter));
    }

    /// <summary>A builder that lacks a part says so with an <see cref="InvalidOperationException"/>.</summary>
    public override bool IsRefusal(Exception error, bool isOnlyWay) => Refusals.IncludeForMethod(error);
}

/// <summary>One of the type's static instances, from which its methods may make others.</summary>
internal sealed class InstanceWay(Type type, object[] instances) : Way(type, null)
{
    public override string Name => $"the static instances of {TypeNames.Of(Type)}";

    public override bool MayShare => true;

    public override Recipe PlanStart(Planner planner, Slot slot) =>
        Recipe.Ready(slot, Typed.For(Type).SampledFrom(instances));

    // A copy of a struct's box, as methods change a box in place.
    public override object? Make(ReadOnlySpan<object?> values) =>
        System.Runtime.CompilerServices.RuntimeHelpers.GetObjectValue(values[0]);

    public override CallScript Print(ReadOnlySpan<object?> values) =>
        CallScript.Of(Type, new ValuePrinter().Print(values[0], Type));
}
