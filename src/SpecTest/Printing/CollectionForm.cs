namespace SpecTest.Printing;

/// <summary>The expression that builds a collection when its type must be spelt out.</summary>
internal enum Building
{
    /// <summary><c>new List&lt;int&gt; { 1 }</c></summary>
    Initializer,

    /// <summary><c>new Queue&lt;int&gt;([1])</c></summary>
    Constructor,

    /// <summary><c>ImmutableQueue.CreateRange&lt;int&gt;([1])</c></summary>
    CreateRange,

    /// <summary><c>new int[] { 1 }.ToFrozenSet()</c></summary>
    Conversion,

    /// <summary><c>new ReadOnlySet&lt;int&gt;(new HashSet&lt;int&gt; { 1 })</c></summary>
    Wrapper,
}

/// <summary>How one of .NET's generic collections is written.</summary>
/// <param name="Building">Its explicit form.</param>
/// <param name="TakesBrackets">Whether <c>[1, 2]</c> converts to it, on every runtime that the library supports.</param>
/// <param name="IsStack">Whether it gives its items in the reverse of the order in which it takes them.</param>
/// <param name="Inner">The collection that a wrapper's constructor takes.</param>
internal sealed record CollectionForm(Building Building, bool TakesBrackets = false, bool IsStack = false, string? Inner = null)
{
    // By name, since some of these types are newer than the runtime that the library is built for.
    private static readonly Dictionary<string, CollectionForm> _forms = new()
    {
        ["List`1"] = new(Building.Initializer, TakesBrackets: true),
        ["HashSet`1"] = new(Building.Initializer, TakesBrackets: true),
        ["SortedSet`1"] = new(Building.Initializer, TakesBrackets: true),
        ["Collection`1"] = new(Building.Initializer, TakesBrackets: true),
        ["ObservableCollection`1"] = new(Building.Initializer, TakesBrackets: true),
        ["ConcurrentBag`1"] = new(Building.Initializer, TakesBrackets: true),
        ["BlockingCollection`1"] = new(Building.Initializer),
        ["Dictionary`2"] = new(Building.Initializer),
        ["SortedDictionary`2"] = new(Building.Initializer),
        ["SortedList`2"] = new(Building.Initializer),
        ["OrderedDictionary`2"] = new(Building.Initializer),
        ["ConcurrentDictionary`2"] = new(Building.Initializer),
        ["LinkedList`1"] = new(Building.Constructor),
        ["Queue`1"] = new(Building.Constructor),
        ["ConcurrentQueue`1"] = new(Building.Constructor),
        ["PriorityQueue`2"] = new(Building.Constructor),
        ["Stack`1"] = new(Building.Constructor, IsStack: true),
        ["ConcurrentStack`1"] = new(Building.Constructor, IsStack: true),
        ["ReadOnlyCollection`1"] = new(Building.Constructor),
        ["Memory`1"] = new(Building.Constructor),
        ["ReadOnlyMemory`1"] = new(Building.Constructor),
        ["ArraySegment`1"] = new(Building.Constructor),
        ["ImmutableQueue`1"] = new(Building.CreateRange, TakesBrackets: true),
        ["ImmutableStack`1"] = new(Building.CreateRange, TakesBrackets: true, IsStack: true),
        ["ImmutableArray`1"] = new(Building.Conversion, TakesBrackets: true),
        ["ImmutableList`1"] = new(Building.Conversion, TakesBrackets: true),
        ["ImmutableHashSet`1"] = new(Building.Conversion, TakesBrackets: true),
        ["ImmutableSortedSet`1"] = new(Building.Conversion, TakesBrackets: true),
        ["ImmutableDictionary`2"] = new(Building.Conversion),
        ["ImmutableSortedDictionary`2"] = new(Building.Conversion),
        ["FrozenSet`1"] = new(Building.Conversion),
        ["FrozenDictionary`2"] = new(Building.Conversion),
        ["ReadOnlyDictionary`2"] = new(Building.Wrapper, Inner: "Dictionary"),
        ["ReadOnlySet`1"] = new(Building.Wrapper, Inner: "HashSet"),
        ["ReadOnlyObservableCollection`1"] = new(Building.Wrapper, Inner: "ObservableCollection"),
    };

    /// <summary>The form, and the public type that it builds: a frozen collection is of a hidden subclass.</summary>
    public static (CollectionForm Form, Type Type)? Of(Type type)
    {
        while (TypeFacts.IsHiddenInFramework(type) && type.BaseType is { } parent)
        {
            type = parent;
        }

        return TypeFacts.IsFramework(type) && _forms.TryGetValue(type.Name, out var form) ? (form, type) : null;
    }
}
