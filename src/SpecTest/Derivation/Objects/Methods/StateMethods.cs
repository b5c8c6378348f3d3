using System.Reflection;
using SpecTest.Inspection;
using SpecTest.Printing;

namespace SpecTest.Derivation;

/// <summary>A public method through which an object gets into states that no setter gives it.</summary>
/// <param name="Call">The method.</param>
/// <param name="Writes">The fields that it may change in place. Empty for one that returns a changed copy.</param>
/// <param name="Result">How to take an object of the type from what it returns, if it returns one.</param>
internal sealed record StateMethod(Invocation Call, HashSet<FieldInfo> Writes, Wrapper? Result)
{
    public MethodInfo Info => (MethodInfo)Call.Method;
}

/// <summary>
/// Finds the methods of a type that change it, as <c>Deposit</c> does, or copy it with a change, as <c>WithRetries</c>
/// does.
/// </summary>
internal sealed class StateMethods
{
    private readonly Type _type;
    private readonly HashSet<FieldInfo> _hidden;
    private readonly HashSet<FieldInfo> _events;

    public StateMethods(Type type, List<MemberInfo> members)
    {
        _type = type;
        var state = type.StateFields().Where(field => !Contents.IsCache(field) && !IsOfCSharpEvent(field)).ToList();
        var settable = members.Where(Creators.IsSettable).Select(MemberCode.Storage);
        _events = [.. state.Where(field => PendingEvents.AreIn(field, type))];
        _hidden = [.. state.Except(settable).OfType<FieldInfo>().Except(_events)];
        if (_hidden.Count == 0)
        {
            return;
        }

        var methods = type.GetMethods(BindingFlags.Public | BindingFlags.Instance)
            .Where(IsCandidate)
            .OrderBy(DeclarationOrder)
            .ToList();
        All = [.. methods.Select(Describe).OfType<StateMethod>()];
        EmptiesEvents = methods.Find(method => PendingEvents.Empties(method) && OnlyTouchesEvents(method));
    }

    /// <summary>In the order of their declarations, which is commonly the order of an object's life.</summary>
    public List<StateMethod> All { get; } = [];

    /// <summary>The method that takes away the events which the others raise, if there is one.</summary>
    public MethodInfo? EmptiesEvents { get; }

    /// <summary>The fields that no public setter gives a value.</summary>
    public IReadOnlySet<FieldInfo> Hidden => _hidden;

    /// <summary>
    /// Why generation must not or cannot call the method, in words that complete "it ...". Null when it can.
    /// </summary>
    public static string? WhyNotCallable(MethodInfo method, Assembly tests) =>
        method.IsGenericMethod ? "is generic"
        : method.ReturnType.IsAwaitable() ? "is asynchronous"
        : !Invocation.CanCall(method) || !method.ReturnType.IsStorable() ? "takes or returns a span or a reference"
        : Effects.Of(method, tests);

    private static bool IsOfCSharpEvent(FieldInfo field) =>
        field.DeclaringType!.GetEvent(field.Name, TypeQueries.Declared) is not null;

    private static (int, int) DeclarationOrder(MethodInfo method) =>
        (method.DeclaringType!.Lineage().Count(), method.MetadataToken);

    /// <summary>
    /// Disposing of an object ends its life, and what it overrides from <see cref="object"/> only reads it.
    /// </summary>
    private static bool IsCandidate(MethodInfo method) =>
        !method.GetBaseDefinition().DeclaringType!.IsFramework()
        && (!method.IsSpecialName || IsIndexerSetter(method))
        && !method.IsCompilerGenerated()
        && method.Name is not ("Dispose" or "DisposeAsync" or "Clone" or "GetEnumerator")
        && !Converts(method.ReturnType)
        && Creators.IsOffered(method);

    /// <summary>
    /// A method such as <c>Map&lt;TNew&gt;</c> writes to the object that it returns, which is of another type.
    /// </summary>
    private static bool Converts(Type returned) => returned.GenericTypeArguments.Any(argument =>
        returned.IsFramework() ? Converts(argument) : argument.IsGenericMethodParameter);

    private static Type Awaited(Type returned) =>
        TypeFacts.IsMadeFrom(returned, typeof(Task<>)) || TypeFacts.IsMadeFrom(returned, typeof(ValueTask<>))
            ? returned.GenericTypeArguments[0]
            : returned;

    private static bool IsIndexerSetter(MethodInfo method) =>
        method.Name.StartsWith("set_", StringComparison.Ordinal) && method.GetParameters().Length > 1;

    private bool OnlyTouchesEvents(MethodInfo method) =>
        StateWrites.Of(method, _type) is { Count: > 0 } writes
            && writes.IsSubsetOf(_events)
            && Effects.Of(method) is null;

    private StateMethod? Describe(MethodInfo method)
    {
        var result = method.IsGenericMethod ? null : Wrapper.Of(Awaited(method.ReturnType), _type);
        var writes = StateWrites.Of(method, _type);
        writes.IntersectWith(_hidden);
        if (result is not null && (writes.Count == 0 || Copies(method)))
        {
            return new(new(method), [], result);
        }

        return writes.Count > 0 ? new(new(method), writes, result) : null;
    }

    /// <summary>
    /// Whether it makes another object of the type, so that the fields it writes are likely that one's.
    /// </summary>
    private bool Copies(MethodInfo method) => StateWrites.CodeOf(method, _type).Exists(step =>
        step.Operand is MethodInfo { Name: "MemberwiseClone" or "<Clone>$" }
        || (step.OpCode == IlReader.NewObject && step.Operand?.DeclaringType == _type));
}
