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

    /// <summary>Whether it only stands for one of its parts, and so adds nothing to a value's size.</summary>
    public bool IsAlias { get; init; }

    public static Recipe Ready(Slot slot, IStrategy strategy) => new(slot, Needs.All, [], _ => strategy);

    public Recipe Then(Func<IStrategy, IStrategy> wrap) => new(_slot, Needs.All, [this], built => wrap(built[0]));

    /// <summary>This recipe as another place uses it, so that a cycle can be told by its members.</summary>
    public Recipe At(Slot place) => new(place, Needs.All, [this], built => built[0]) { IsAlias = true };

    public bool Reaches(Recipe other)
    {
        var seen = new HashSet<Recipe>();
        Collect([], seen);
        return seen.Contains(other);
    }

    /// <summary>Measures the graph that starts here. Null when each of its types has a finite value.</summary>
    public (Type Type, StrategyGenerationException Why)? FindEndless()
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

        return all.FindLast(recipe => recipe._size == Endless)?.NoWayOut();
    }

    private (Type, StrategyGenerationException) NoWayOut()
    {
        var (trail, next) = (new List<Recipe>(), this);
        for (; !trail.Contains(next); next = Array.Find(next.Parts, part => part._size == Endless)!)
        {
            trail.Add(next);
        }

        var types = trail.SkipWhile(recipe => recipe != next).Select(recipe => recipe._slot.Type.NotNull.ToString()).Distinct().ToList();
        var why = (next._slot with { Path = trail[^1]._slot.Path }).CannotGenerate(
            $"every value of it must contain another ({string.Join(" -> ", types)} -> {types[0]}), so none is finite. Declare a member on that cycle as nullable, "
            + "with ? under #nullable enable or with [AllowNull]: code without nullable annotations never gets null");
        return (next._slot.Type.Type, why);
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

        _size = (int)Math.Min(inside + (IsAlias ? 0 : 1), Endless);
        return _size != before;
    }

    /// <summary>Makes the strategy, once <see cref="FindEndless"/> has found nothing.</summary>
    public IStrategy Build()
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
