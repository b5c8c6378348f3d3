using SpecTest.Strategies;

namespace SpecTest.Derivation;

/// <summary>Which of its parts a value cannot do without.</summary>
internal enum Needs
{
    All,

    /// <summary>One, as an abstract type needs one subtype.</summary>
    Any,

    /// <summary>None, as it can be null or empty.</summary>
    None,
}

/// <summary>
/// How to make a strategy from those of its parts. Recipes form a graph with the types' own cycles, and only the whole
/// graph can tell which types recurse and which way out of a recursion is the shortest.
/// </summary>
internal sealed class Recipe(Slot slot, Needs needs, Recipe[] parts, Func<IStrategy[], IStrategy> assemble)
{
    private const int Endless = int.MaxValue;

    private readonly Slot _slot = slot;
    private readonly Needs _needs = needs;

    /// <summary>The number of recipes in the smallest value.</summary>
    private int _size = Endless;
    private IStrategy? _built;
    private IStrategy? _deferred;
    private bool _isBuilding;

    public Recipe[] Parts { get; set; } = parts;

    public static Recipe Ready(Slot slot, IStrategy strategy) => new(slot, Needs.All, [], _ => strategy);

    public Recipe Then(Func<IStrategy, IStrategy> wrap) => new(_slot, Needs.All, [this], built => wrap(built[0]));

    /// <summary>Makes the strategy of the graph that starts here.</summary>
    public IStrategy Finish()
    {
        var all = new List<Recipe>();
        Collect(all, []);
        for (var changed = true; changed;)
        {
            changed = false;
            foreach (var recipe in all)
            {
                changed |= recipe.Measure();
            }
        }

        return all.Find(recipe => recipe._size == Endless) is { } endless
            ? throw endless._slot.CannotGenerate("every value of it must contain another, so none is finite. Make a member on that cycle nullable")
            : Build();
    }

    private void Collect(List<Recipe> partsFirst, HashSet<Recipe> seen)
    {
        if (seen.Add(this))
        {
            Array.ForEach(Parts, part => part.Collect(partsFirst, seen));
            partsFirst.Add(this);
        }
    }

    private bool Measure()
    {
        var (before, inside) = (_size, _needs == Needs.Any ? Endless : 0L);
        foreach (var part in _needs == Needs.None ? [] : Parts)
        {
            inside = _needs == Needs.Any ? Math.Min(inside, part._size) : inside + part._size;
        }

        _size = (int)Math.Min(inside + 1, Endless);
        return _size != before;
    }

    private IStrategy Build()
    {
        if (_isBuilding)
        {
            return _deferred ??= Typed.For(_slot.Type.Declared).Deferred(() => _built!);
        }

        if (_built is null)
        {
            _isBuilding = true;
            var built = Array.ConvertAll(_needs == Needs.Any ? [.. Parts.OrderBy(part => part._size)] : Parts, part => part.Build());
            try
            {
                _built = assemble(built);
            }
            catch (ConfigurationException impossible)
            {
                throw _slot.Misconfigured(impossible.Message, impossible);
            }

            _isBuilding = false;
        }

        // The outermost value is deferred too, so that one budget of steps covers the whole of it.
        return _deferred ?? _built;
    }
}
