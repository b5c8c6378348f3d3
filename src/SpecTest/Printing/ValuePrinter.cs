using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace SpecTest.Printing;

/// <summary>Walks one value, choosing the printer for each part, and keeps the walk finite whatever the value is.</summary>
internal sealed class ValuePrinter
{
    private const int MaxDepth = 200;

    /// <summary>About how many characters one value may take. Shared parts can make a small graph print exponentially long.</summary>
    private const long MaxSize = 50_000_000;

    private readonly HashSet<object> _ancestors = new(ReferenceEqualityComparer.Instance);
    private long _size;
    private int _depth;

    public LazySequences LazySequences { get; } = new();

    private bool IsFull => _size > MaxSize;

    /// <summary>An expression that converts to <paramref name="declared"/>.</summary>
    public Code Print(object? value, Type declared)
    {
        if (IsFull)
        {
            return Code.Placeholder("too large to print");
        }

        Spend(8 + (4 * _depth));
        try
        {
            var target = TypeFacts.Target(declared);
            var literal = value is null ? (Code)"null" : Literals.Print(value, value.GetType() == target);
            Spend(literal?.Width ?? 0);
            return literal ?? PrintNested(value!, target);
        }
        catch (Exception error)
        {
            return Threw($"printing this {TypeNames.Of(value!.GetType())}", error);
        }
    }

    /// <summary>An expression whose own type is <paramref name="type"/>, for where the compiler infers a type or picks an overload.</summary>
    public Code PrintTyped(object? value, Type type)
    {
        var isOfType = value?.GetType() == type;
        var code = Print(value, isOfType ? typeof(object) : type);
        return (isOfType && !code.IsUntyped) || !TypeFacts.HasName(type)
            ? code
            : Code.Cast(TypeNames.Of(type) + (value is null && !type.IsValueType ? "?" : ""), code);
    }

    /// <summary>Prints the items one by one, until there is no more room.</summary>
    public List<Code> PrintEach(IEnumerable items, Func<object?, Code> print)
    {
        List<Code> printed = [];
        foreach (var item in items)
        {
            if (IsFull && printed.Count > 0)
            {
                printed[^1] = Code.Join(printed[^1], Code.Comment("and more: too large to print"));
                break;
            }

            printed.Add(print(item));
        }

        return printed;
    }

    /// <summary>Counts work that leaves little text against the limit of size.</summary>
    public void Spend(long size) => _size += size;

    public static Code Threw(string action, Exception error) =>
        Code.Placeholder($"{action} threw {TypeNames.Of((error is TargetInvocationException { InnerException: { } inner } ? inner : error).GetType())}");

    private static Code PrintDelegate(Delegate function, Type target)
    {
        var typeName = TypeNames.Of(function.GetType());
        if (function.Target is IPrintsAsCSharp self)
        {
            Code lambda = new Code.Text(self.ToCSharp()) { HasOperator = true };
            return target == function.GetType() ? lambda : Code.Cast(typeName, lambda);
        }

        return function is { Target: null, Method: { DeclaringType: { } owner, IsSpecialName: false, IsGenericMethod: false } method }
            && !method.Name.StartsWith('<') && TypeFacts.HasName(owner) && function.GetInvocationList().Length == 1
            ? $"new {typeName}({TypeNames.Of(owner)}.{Identifiers.Escape(method.Name)})"
            : Code.Placeholder($"a {typeName}");
    }

    private Code PrintNested(object value, Type target)
    {
        if (_depth >= MaxDepth || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            return Code.Placeholder("too deep to print");
        }

        if (!TypeFacts.IsFramework(value.GetType()) && CallLog.CallsOf(value) is { } calls)
        {
            Spend(calls.Width);
            return calls;
        }

        if (!_ancestors.Add(value))
        {
            return Code.Placeholder($"a cycle back to the enclosing {TypeNames.Of(value.GetType())}");
        }

        _depth++;
        try
        {
            return value switch
            {
                IPrintsAsCSharp self => self.ToCSharp(),
                Delegate function => PrintDelegate(function, target),
                _ => LibraryValues.Print(this, value, target)
                    ?? CollectionPrinter.Print(this, value, target)
                    ?? ObjectPrinter.Print(this, value, target),
            };
        }
        finally
        {
            _depth--;
            _ancestors.Remove(value);
        }
    }

    public Code PrintTuple(ITuple tuple, Type target)
    {
        var type = tuple.GetType();
        if (TypeFacts.TupleItems(type) is { Count: > 1 } items)
        {
            return Code.Call("", [.. items.Select((item, i) => type == target ? Print(tuple[i], item) : PrintTyped(tuple[i], item))]);
        }

        var arguments = type.GenericTypeArguments.Select((item, i) => Print(i < 7 ? tuple[i] : type.GetProperty("Rest")!.GetValue(tuple), item));
        return Code.Call("new " + TypeNames.Of(type), [.. arguments]);
    }
}
