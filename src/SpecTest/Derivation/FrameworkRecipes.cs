using System.Reflection;
using System.Runtime.CompilerServices;
using SpecTest.Strategies;

namespace SpecTest.Derivation;

/// <summary>The types of .NET that are neither scalars nor in the table of collections.</summary>
internal static class FrameworkRecipes
{
    private static readonly Type[] s_tuples =
    [
        typeof(TupleStrategy<,>), typeof(TupleStrategy<,,>), typeof(TupleStrategy<,,,>), typeof(TupleStrategy<,,,,>), typeof(TupleStrategy<,,,,,>),
        typeof(TupleStrategy<,,,,,,>),
    ];

    /// <summary>The type's parts, or null when it is built through its constructor as any object is.</summary>
    public static Assemblage? Plan(Slot slot)
    {
        var (type, arguments, definition) = (slot.Type.Type, slot.Type.Arguments, slot.Type.Definition);
        if (type.IsArray)
        {
            return new([slot.Part(arguments[0], "[]")], built => New(typeof(GridStrategy<,>).MakeGenericType(arguments[0].Declared, type), built));
        }

        if (!type.IsFramework())
        {
            return null;
        }

        if ((Surroundings.For(type) ?? Surroundings.FormatProviders(slot) ?? ExchangedData.For(slot)) is { } ready)
        {
            return new([], _ => ready);
        }

        if (definition == typeof(ILookup<,>))
        {
            var entry = new AnnotatedType(typeof(ValueTuple<,>).MakeGenericType(type.GenericTypeArguments), false, arguments);
            var entries = new AnnotatedType(typeof(List<>).MakeGenericType(entry.Type), false, [entry]);
            var group = typeof(FrameworkRecipes).GetMethod(nameof(Lookups), BindingFlags.NonPublic | BindingFlags.Static)!.MakeGenericMethod(type.GenericTypeArguments);
            return new([slot.Part(entries, "")], built => (IStrategy)group.Invoke(null, [built[0]])!);
        }

        var isTuple = type.IsAssignableTo(typeof(ITuple)) && !type.IsInterface;
        if (isTuple && type.IsValueType && arguments.Length is >= 2 and <= 7)
        {
            return new(
                [.. arguments.Select((item, i) => slot.Part(item, $".Item{i + 1}"))],
                built => New(s_tuples[arguments.Length - 2].MakeGenericType(type.GenericTypeArguments), built));
        }

        if (definition == typeof(Task<>) || definition == typeof(ValueTask<>) || definition == typeof(Lazy<>))
        {
            return new([slot.Part(arguments[0], ".Result")], built => Typed.For(arguments[0].Declared).Completed(built[0], definition));
        }

        // Any other constructor could open a file or a connection with the arguments that it was given.
        var isPlainData = isTuple || definition == typeof(KeyValuePair<,>) || type == typeof(Index) || type == typeof(Range)
            || (type.IsValueType && type.Namespace is "System.Numerics" or "System.Drawing")
            || (type.IsGenericType && !type.IsAbstract && type.Namespace is "System.Collections.Generic" or "System.Collections.ObjectModel");
        return isPlainData ? null : throw slot.CannotGenerate("it is a type of .NET that has no built-in strategy");
    }

    private static Strategy<ILookup<TKey, TValue>> Lookups<TKey, TValue>(Strategy<List<(TKey Key, TValue Value)>> entries) =>
        entries.Select(static list => list.ToLookup(entry => entry.Key, entry => entry.Value));

    private static IStrategy New(Type strategy, IStrategy[] parts) => (IStrategy)Activator.CreateInstance(strategy, [.. parts])!;
}
