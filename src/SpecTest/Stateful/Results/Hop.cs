using System.Collections;
using System.Reflection;
using SpecTest.Printing;

namespace SpecTest.Stateful;

/// <summary>One part of a <see cref="Route"/>: from a value to another that it holds.</summary>
internal abstract class Hop
{
    /// <summary>The value, or null when there is none; and its index among several.</summary>
    /// <param name="holder">What the hop before gave.</param>
    /// <param name="pick">Chooses among several. What is left of it is for the hops that follow.</param>
    public abstract (object? Value, int Index) Take(object holder, ref int pick);

    public abstract string Print(string holder, int index);
}

/// <summary>A public field or property.</summary>
/// <param name="member">The member.</param>
/// <param name="name">What the user calls it, which differs for the element of a tuple.</param>
/// <param name="status">How its holder says that it has failed, if it can.</param>
internal sealed class MemberHop(MemberInfo member, string name, ResultStatus? status) : Hop
{
    private readonly object? _default = member.ValueType() is { IsValueType: true } type
        ? Array.CreateInstance(type, 1).GetValue(0)
        : null;

    public MemberInfo Member => member;

    public string Name => name;

    public override (object? Value, int Index) Take(object holder, ref int pick)
    {
        var hasFailed = status?.HasFailed(holder) is true;
        if (hasFailed && status!.GuardsValue)
        {
            return (null, 0);
        }

        // A failed payment may still have an ID, but not when that is Guid.Empty.
        var value = member.Read(holder);
        return (hasFailed && (value is "" || Equals(value, _default)) ? null : value, 0);
    }

    public override string Print(string holder, int index) => $"{holder}.{Identifiers.Escape(name)}";
}

/// <summary>The value of a nullable struct. Boxing has taken it out already.</summary>
internal sealed class NullableHop : Hop
{
    public override (object? Value, int Index) Take(object holder, ref int pick) => (holder, 0);

    public override string Print(string holder, int index) => $"{holder}.Value";
}

/// <summary>One case of a union that is written as a class hierarchy.</summary>
internal sealed class SubtypeHop(Type subtype) : Hop
{
    public override (object? Value, int Index) Take(object holder, ref int pick) =>
        (subtype.IsInstanceOfType(holder) ? holder : null, 0);

    public override string Print(string holder, int index) => $"(({TypeNames.Of(subtype)}){holder})";
}

/// <summary>The result of a task inside a result. To wait for it could hang a step that never asked to.</summary>
internal sealed class TaskHop(Type task) : Hop
{
    private readonly PropertyInfo _result = task.GetProperty(nameof(Task<>.Result))!;

    public override (object? Value, int Index) Take(object holder, ref int pick) =>
        (((Task)holder).IsCompletedSuccessfully ? _result.Read(holder) : null, 0);

    public override string Print(string holder, int index) => $"{holder}.Result";
}

/// <summary>An element of a collection.</summary>
internal sealed class ElementHop(Type collection) : Hop
{
    private readonly bool _hasIndexer = collection.IsArray
        || (collection.IsFramework() && collection.Implemented(typeof(IReadOnlyList<>)) is not null
            && collection.GetProperty("Item", [typeof(int)]) is not null);

    public override (object? Value, int Index) Take(object holder, ref int pick)
    {
        if (!CanBeReadAgain(holder))
        {
            return (null, 0);
        }

        var elements = ((IEnumerable)holder).Cast<object?>().Take(StepsStrategy.Labels).ToList();
        if (elements.Count == 0)
        {
            return (null, 0);
        }

        pick = Math.DivRem(pick, elements.Count, out var index);
        return (elements[index], index);
    }

    public override string Print(string holder, int index) =>
        _hasIndexer ? $"{holder}[{index}]" : $"{holder}.ElementAt({index})";

    /// <summary>An iterator may change the machine as it goes, as one that empties a queue does.</summary>
    private static bool CanBeReadAgain(object sequence)
    {
        var type = sequence.GetType();
        return sequence is not IEnumerator
            ? type.IsArray || !type.IsFramework() || sequence is ICollection
                || type.Implemented(typeof(IReadOnlyCollection<>)) is not null || type.Namespace == "System.Linq"
            : type.Namespace == "System.Linq";
    }
}
