using System.Reflection;
using SpecTest.Choices;
using SpecTest.Inspection;
using SpecTest.Printing;
using SpecTest.Strategies;

namespace SpecTest.Derivation;

/// <summary>A type as a choice among the public ways to make it, with a caveat for whatever those leave out.</summary>
internal sealed class ObjectWays(Planner planner, Slot slot)
{
    private readonly List<MemberInfo> _members = slot.Type.Type.DataMembers()
        .FindAll(member => !member.DeclaringType!.IsFramework());
    private readonly List<(ObjectPlan Plan, Recipe Recipe)> _ways = [];
    private readonly List<(string Name, Way? Way, StrategyGenerationException Why)> _passedOver = [];
    private readonly List<Caveat> _caveats = [];
    private readonly FurtherWays _further = new(slot.Type.Type, planner.Asker.Assembly);
    private object[] _instances = [];

    private Type Type => slot.Type.Type;

    /// <summary>Whether the ways that the second format brought are known.</summary>
    private bool KnowsFurtherWays => slot.Format >= ChoiceFormat.Second && !Type.IsFramework();

    private bool HasChoice => _ways.Count + Math.Min(_instances.Length, 1) > 1;

    private bool HasWayWithInput => _ways.Exists(way => way.Plan.Way is BuilderWay || way.Plan.Way.Inputs.Length > 0);

    /// <summary>Only its own factories can make those.</summary>
    private bool HasPrivateSubtypes => KnowsFurtherWays
        && Array.Exists(Type.GetNestedTypes(BindingFlags.NonPublic), nested => nested.BaseType?.Name == Type.Name);

    private bool NeedsCopies => !_ways.Exists(way => way.Plan.FillsEveryField);

    /// <summary>A recipe for each way.</summary>
    /// <param name="whole">The recipe of the type itself, which a recursive way leads back to.</param>
    public Recipe[] Plan(Recipe whole)
    {
        var constructors = Type.IsAbstract ? [] : Offered(Creators.Constructors(Type, _members));
        Add(constructors.Take(1).Select(WayOf), whole);
        if (_ways.Count == 0 || HasPrivateSubtypes || !Creators.ReachesEverything(constructors[0], _members))
        {
            Add(constructors.Skip(1).Concat(Offered(Creators.Factories(Type, _members))).Select(WayOf), whole);
            Add(KnowsFurtherWays ? _further.Usual().Where(way => !IsLookup(way.Creator!)) : [], whole);
            AddWithoutCreator(whole);
            AddCombinations(whole);
        }

        if (_ways.Count + _instances.Length == 0)
        {
            throw _passedOver is [var first, ..] ? first.Why : NoWay();
        }

        AddCaveats();
        return [.. PlanInstances(), .. _ways.OrderBy(way => way.Plan.Way.Creator?.MetadataToken).Select(way => way.Recipe)];
    }

    public IStrategy Assemble(IStrategy[] ways) =>
        Caveat.Attach(HasChoice ? ObjectStrategies.For(Type).Choice(ways) : ways[0], _caveats);

    private Way WayOf(MethodBase creator) =>
        creator is MethodInfo factory ? new FactoryWay(Type, factory, Wrapper.None) : new ConstructorWay(Type, creator);

    /// <summary>Leaves out those that their authors have hidden or retired, unless no other is left.</summary>
    private List<MethodBase> Offered(List<MethodBase> creators)
    {
        if (!KnowsFurtherWays)
        {
            return creators;
        }

        var offered =
            creators.FindAll(creator => Creators.IsOffered(creator) && !IsLookup(creator) && !Merges(creator));
        var hasOthers = offered.Count > 0
            || Creators.Instances(Type).Count > 0
            || Creators.Factories(Type, _members).Exists(Creators.IsOffered)
            || (creators.Count > 0 && new FurtherWays(Type, planner.Asker.Assembly).Usual().Count > 0);
        return hasOthers ? offered : creators;
    }

    private bool IsLookup(MethodBase creator) =>
        creator is MethodInfo && Creators.Instances(Type).Count > 0 && CreatorCode.IsLookup(creator, Type);

    /// <summary>
    /// Whether it only makes one object of many of its kind, as <c>Merge(params ResultBase[])</c> does.
    /// </summary>
    private bool Merges(MethodBase creator) =>
        creator is MethodInfo
        && creator.GetParameters() is [{ ParameterType: var items }]
        && items.IsCollection()
        && TypeFacts.ElementOf(items) is var item
        && item.IsAssignableFrom(Type)
        && !item.IsFramework()
        && !Type.StateFields().Any(field => Creators.Holds(field.FieldType, item));

    private void AddWithoutCreator(Recipe whole)
    {
        var isSettable = _members.Exists(Creators.IsSettable);
        if (Type.IsValueType && Type.GetConstructors().Length == 0 && (isSettable || !Type.StateFields().Any()))
        {
            Add([new ConstructorWay(Type, null)], whole);
        }

        // A test that changed a shared object would change it for every other test.
        if (_ways.Count == 0 || !isSettable || Type.IsValueType)
        {
            AddInstances(Creators.Instances(Type));
        }

        // A package's internal constructors trust their callers, so any public way is better.
        var prefersPublic = KnowsFurtherWays && _ways.Count == 0 && Packages.Include(Type.Assembly);
        AddLastResorts(prefersPublic, whole);
        if (_ways.Count + _passedOver.Count == 0 && (_instances.Length == 0 || Type.IsValueType) && !Type.IsAbstract)
        {
            Add(Creators.Internal(Type, _members).Select(WayOf), whole);
        }

        AddLastResorts(KnowsFurtherWays && !prefersPublic, whole);
        if (KnowsFurtherWays && _ways.Count + _instances.Length == 0 && !Packages.Include(Type.Assembly))
        {
            Add(_further.Internal(), whole);
            AddInstances(Creators.InternalInstances(Type));
            AddDefault(whole);
        }
    }

    /// <summary>They add nothing where another way gives every field its values, as most packages' ways do.</summary>
    private void AddCombinations(Recipe whole)
    {
        var hasStart = _ways.Count + _instances.Length > 0;
        var seemsComplete = !NeedsCopies || (Packages.Include(Type.Assembly) && HasWayWithInput);
        if (KnowsFurtherWays && hasStart && !seemsComplete)
        {
            Add(_further.Combinations(), whole);
        }
    }

    /// <summary>A struct that only its methods change, and that nothing makes, starts as its default.</summary>
    private void AddDefault(Recipe whole)
    {
        var hasNoWay = _ways.Count + _instances.Length + _passedOver.Count == 0;
        if (Type.IsValueType && hasNoWay && planner.Shared.MethodsOf(Type, _members).All.Count > 0)
        {
            Add([new ConstructorWay(Type, null)], whole);
        }
    }

    private void AddLastResorts(bool areWanted, Recipe whole)
    {
        if (!areWanted || HasWayWithInput || !Type.StateFields().Any())
        {
            return;
        }

        foreach (var ways in _further.LastResorts())
        {
            Add(ways.Where(way => !IsLookup(way.Creator!)), whole);
            if (HasWayWithInput)
            {
                return;
            }
        }
    }

    private void AddInstances(List<MemberInfo> members)
    {
        _instances = [.. members.Select(Read).OfType<object>().Where(ObjectPlan.Validity(slot, _members))];
        if (_instances.Length > 0)
        {
            KnownInstances.Add(Type, [.. members]);
        }
    }

    private object? Read(MemberInfo instance)
    {
        try
        {
            return instance.Read(null);
        }
        catch (Exception error)
        {
            var why = slot.CannotGenerate($"reading {instance.Name} threw {error.GetBaseException().GetType().Name}");
            _passedOver.Add(($"{slot.Type}.{instance.Name}", null, why));
            return null;
        }
    }

    private void Add(IEnumerable<Way> ways, Recipe whole)
    {
        foreach (var way in ways.Where(way => !IsCovered(way, whole) && !IsDetour(way)))
        {
            if (planner.Try(() => new ObjectPlan(planner, slot, _members, way, mayCopy: NeedsCopies), out var why) is { } plan)
            {
                _ways.Add((plan, RecipeOf(plan)));
            }
            else
            {
                _passedOver.Add((way.Name, way, why!));
            }
        }
    }

    /// <summary>
    /// Whether a longer constructor takes all that this one does. It is still needed as the way out of a recursion.
    /// </summary>
    private bool IsCovered(Way way, Recipe whole) => way.Creator is { } creator && _ways.Exists(other =>
        other.Plan.Way.Creator is { } longer && Creators.IsSubset(creator, longer) && !other.Plan.NeedsItself(whole));

    /// <summary>
    /// Whether a package makes the type from another of its classes, though a constructor takes all that it holds.
    /// <c>Point.OfVector(vector)</c> would bring in every kind of vector, and give no other point.
    /// </summary>
    private bool IsDetour(Way way) => KnowsFurtherWays
        && Packages.Include(Type.Assembly)
        && way.Inputs.Any(
            input => input.ParameterType is { IsValueType: false, IsByRef: false } taken && !taken.IsFramework())
        && _ways.Exists(other =>
            other.Plan.Way.Creator is ConstructorInfo constructor && Creators.FillsEveryField(constructor, _members));

    private Recipe RecipeOf(ObjectPlan plan) =>
        new(slot, Needs.All, [.. plan.Parts], built => plan.Assemble(built, isOnlyWay: !HasChoice, RecordOf(plan.Way)));

    private Recipe[] PlanInstances()
    {
        if (_instances.Length == 0)
        {
            return [];
        }

        if (KnowsFurtherWays && NeedsCopies && ObjectPlan.OfInstances(planner, slot, _members, _instances) is { } plan)
        {
            return [RecipeOf(plan)];
        }

        var values = Typed.For(Type).SampledFrom(_instances);
        return [new(slot, Needs.All, [], _ => HasChoice ? ObjectStrategies.For(Type).Accepted(values) : values)];
    }

    private StrategyGenerationException NoWay() => slot.CannotGenerate(_further.Unsafe is [var (way, effect), ..]
        ? $"it can only be made by {way.Name}, which is never given generated arguments, as it {effect}"
        : "it has no public constructor, static factory method or Parse that can be called with generated arguments");

    private void AddCaveats()
    {
        foreach (var (name, way, why) in _passedOver.Where(other => other.Way is null || MayGiveMore(other.Way)))
        {
            _caveats.Add(Caveat.Always(way?.ShortName ?? name, $"No {slot.Type} came from {name}.", why.Message));
        }

        foreach (var (way, effect) in _further.Unsafe.Where(other => !other.Way.IsParser && MayGiveMore(other.Way)))
        {
            _caveats.Add(
                Caveat.Always(way.ShortName, $"No {slot.Type} came from {way.Name}, as it {effect}.", slot.Remedy));
        }

        var plans = _ways.ConvertAll(way => way.Plan);
        foreach (var way in plans.Select(plan => plan.Way).Where(way => KnowsFurtherWays && MayGiveMore(way)))
        {
            _caveats.AddRange(way.Inputs.Where(CreatorCode.IsConfiguredBy).Select(callback => Caveat.Always(
                way.ShortName, $"The {callback.Name} that {way.Name} was given never set anything.", slot.Remedy)));
        }

        _caveats.AddRange(plans.SelectMany(plan => plan.Caveats).Distinct());
        _caveats.AddRange(plans.Take(1).SelectMany(plan => plan.MayNotVary)
            .Where(route => plans.TrueForAll(plan => plan.MayNotVary.Exists(route.SequenceEqual)))
            .Select(route => planner.Shared.WatchOn(route, isHopeless: !HasChoice && plans[0].Parts.Count == 0)));

        var isOneValue = _ways.Count == 0 && _passedOver.Count == 0 && _instances.Length == 1;
        if (isOneValue && Type.IsValueType && Type.StateFields().Any())
        {
            var reason = $"Every {slot.Type} was its one static instance, as nothing public makes another.";
            _caveats.Add(Caveat.Always($"{slot.Type}", reason, slot.Remedy));
        }
    }

    /// <summary>
    /// Whether a way could give a value that those in use cannot, so that it is missed if it gives none.
    /// </summary>
    private bool MayGiveMore(Way way)
    {
        var others = _ways.Select(other => other.Plan.Way)
            .Where(other => other != way && other.Inputs.Length > 0)
            .ToList();
        if (others.Count == 0 || way.Creator is not { } creator)
        {
            return !way.IsExtra || _ways.Count + _instances.Length == 1;
        }

        // Beside other ways, a package's way that takes only text is a parser, whatever its name.
        var onlyReads = Packages.Include(Type.Assembly)
            && way.Inputs is [var only]
            && only.ParameterType == typeof(string);
        return !way.IsExtra
            && !onlyReads
            && !CreatorCode.Delegates(creator, Type, [.. others.Select(other => other.Creator!)]);
    }

    private WayRecord? RecordOf(Way way)
    {
        if (!HasChoice)
        {
            return new($"{slot.Type}", $"No {slot.Type} was ever built for {slot.Path} by {way.Name}", slot.Remedy);
        }

        return MayGiveMore(way) ? new(way.ShortName, $"No {slot.Type} came from {way.Name}", slot.Remedy) : null;
    }
}
