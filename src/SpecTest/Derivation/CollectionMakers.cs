using System.Collections.Concurrent;
using System.Collections.Frozen;
using System.Collections.Immutable;
using System.Collections.ObjectModel;
using System.Reflection;

namespace SpecTest.Derivation;

/// <summary>
/// The table of collection types. Each method makes its return type from a list, a set or a dictionary, and that
/// parameter says which of the three is generated for it.
/// </summary>
internal static class CollectionMakers
{
    private static readonly Dictionary<Type, MethodInfo> s_byDefinition = typeof(CollectionMakers)
        .GetMethods(BindingFlags.Public | BindingFlags.Static)
        .Where(method => method.IsGenericMethod)
        .ToDictionary(method => method.ReturnType.GetGenericTypeDefinition());

    /// <summary>The method that makes a type, or null when it is no collection of the table.</summary>
    public static MethodInfo? Find(Type type) =>
        type.IsGenericType ? s_byDefinition.GetValueOrDefault(type.GetGenericTypeDefinition())?.MakeGenericMethod(type.GetGenericArguments()) : null;

    public static List<T> ToList<T>(List<T> items) => items;

    public static IEnumerable<T> ToIEnumerable<T>(List<T> items) => items;

    public static ICollection<T> ToICollection<T>(List<T> items) => items;

    public static IList<T> ToIList<T>(List<T> items) => items;

    public static IReadOnlyCollection<T> ToIReadOnlyCollection<T>(List<T> items) => items;

    public static IReadOnlyList<T> ToIReadOnlyList<T>(List<T> items) => items;

    public static LinkedList<T> ToLinkedList<T>(List<T> items) => new(items);

    public static Queue<T> ToQueue<T>(List<T> items) => new(items);

    public static Stack<T> ToStack<T>(List<T> items) => new(items);

    public static Collection<T> ToCollection<T>(List<T> items) => new(items);

    public static ReadOnlyCollection<T> ToReadOnlyCollection<T>(List<T> items) => new(items);

    public static ObservableCollection<T> ToObservableCollection<T>(List<T> items) => new(items);

    public static ReadOnlyObservableCollection<T> ToReadOnlyObservableCollection<T>(List<T> items) => new(new(items));

    public static Memory<T> ToMemory<T>(List<T> items) => items.ToArray();

    public static ReadOnlyMemory<T> ToReadOnlyMemory<T>(List<T> items) => items.ToArray();

    public static ArraySegment<T> ToArraySegment<T>(List<T> items) => items.ToArray();

    public static ImmutableArray<T> ToImmutableArray<T>(List<T> items) => [.. items];

    public static ImmutableList<T> ToImmutableList<T>(List<T> items) => [.. items];

    public static IImmutableList<T> ToIImmutableList<T>(List<T> items) => [.. items];

    public static ImmutableQueue<T> ToImmutableQueue<T>(List<T> items) => [.. items];

    public static IImmutableQueue<T> ToIImmutableQueue<T>(List<T> items) => [.. items];

    public static ImmutableStack<T> ToImmutableStack<T>(List<T> items) => [.. items];

    public static IImmutableStack<T> ToIImmutableStack<T>(List<T> items) => [.. items];

    public static ConcurrentBag<T> ToConcurrentBag<T>(List<T> items) => new(items);

    public static ConcurrentQueue<T> ToConcurrentQueue<T>(List<T> items) => new(items);

    public static ConcurrentStack<T> ToConcurrentStack<T>(List<T> items) => new(items);

    public static IProducerConsumerCollection<T> ToIProducerConsumerCollection<T>(List<T> items) => new ConcurrentQueue<T>(items);

    public static BlockingCollection<T> ToBlockingCollection<T>(List<T> items) => new(new ConcurrentQueue<T>(items));

    public static HashSet<T> ToHashSet<T>(HashSet<T> items) => items;

    public static ISet<T> ToISet<T>(HashSet<T> items) => items;

    public static IReadOnlySet<T> ToIReadOnlySet<T>(HashSet<T> items) => items;

    public static SortedSet<T> ToSortedSet<T>(HashSet<T> items) => new(items);

    public static ImmutableHashSet<T> ToImmutableHashSet<T>(HashSet<T> items) => [.. items];

    public static IImmutableSet<T> ToIImmutableSet<T>(HashSet<T> items) => [.. items];

    public static ImmutableSortedSet<T> ToImmutableSortedSet<T>(HashSet<T> items) => [.. items];

    public static FrozenSet<T> ToFrozenSet<T>(HashSet<T> items) => items.ToFrozenSet();

    public static Dictionary<TKey, TValue> ToDictionary<TKey, TValue>(Dictionary<TKey, TValue> items)
        where TKey : notnull => items;

    public static IDictionary<TKey, TValue> ToIDictionary<TKey, TValue>(Dictionary<TKey, TValue> items)
        where TKey : notnull => items;

    public static IReadOnlyDictionary<TKey, TValue> ToIReadOnlyDictionary<TKey, TValue>(Dictionary<TKey, TValue> items)
        where TKey : notnull => items;

    public static SortedDictionary<TKey, TValue> ToSortedDictionary<TKey, TValue>(Dictionary<TKey, TValue> items)
        where TKey : notnull => new(items);

    public static SortedList<TKey, TValue> ToSortedList<TKey, TValue>(Dictionary<TKey, TValue> items)
        where TKey : notnull => new(items);

    public static ReadOnlyDictionary<TKey, TValue> ToReadOnlyDictionary<TKey, TValue>(Dictionary<TKey, TValue> items)
        where TKey : notnull => new(items);

    public static ConcurrentDictionary<TKey, TValue> ToConcurrentDictionary<TKey, TValue>(Dictionary<TKey, TValue> items)
        where TKey : notnull => new(items);

    public static ImmutableDictionary<TKey, TValue> ToImmutableDictionary<TKey, TValue>(Dictionary<TKey, TValue> items)
        where TKey : notnull => items.ToImmutableDictionary();

    public static IImmutableDictionary<TKey, TValue> ToIImmutableDictionary<TKey, TValue>(Dictionary<TKey, TValue> items)
        where TKey : notnull => items.ToImmutableDictionary();

    public static ImmutableSortedDictionary<TKey, TValue> ToImmutableSortedDictionary<TKey, TValue>(Dictionary<TKey, TValue> items)
        where TKey : notnull => items.ToImmutableSortedDictionary();

    public static FrozenDictionary<TKey, TValue> ToFrozenDictionary<TKey, TValue>(Dictionary<TKey, TValue> items)
        where TKey : notnull => items.ToFrozenDictionary();
}
