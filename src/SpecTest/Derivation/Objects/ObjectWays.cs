using System.Reflection;
using SpecTest.Context;
using SpecTest.Printing;
using SpecTest.Strategies;

namespace SpecTest.Derivation;

/// <summary>A concrete type as a choice among the public ways to make it, with a caveat for whatever those leave out.</summary>
internal sealed class ObjectWays(Planner planner, Slot slot)
{
    private readonly List<MemberInfo> _members = slot.Type.Type.DataMembers().FindAll(member => !member.DeclaringType!.IsFramework());
    private readonly List<(ObjectPlan Plan, Recipe Recipe)> _ways = [];
    private readonly List<(string Way, StrategyGenerationException Why)> _passedOver = [];
    private readonly List<Caveat> _caveats = [];
    private object[] _instances = [];

    private Type Type => slot.Type.Type;

    private bool HasChoice => _ways.Count + Math.Min(_instances.Length, 1) > 1;

    /// <summary>A recipe for each way.</summary>
    /// <param name="whole">The recipe of the type itself, which a recursive way leads back to.</param>
    public Recipe[] Plan(Recipe whole)
    {
        var constructors = Creators.Constructors(Type, _members);
        Add(constructors.Take(1), whole);
        if (_ways.Count == 0 || !Creators.ReachesEverything(constructors[0], _members))
        {
            Add(constructors.Skip(1).Concat(Creators.Factories(Type, _members)), whole);
            AddWithoutCreator(whole);
        }

        if (_ways.Count + _instances.Length == 0)
        {
            throw _passedOver is [var first, ..]
                ? first.Why
                : slot.CannotGenerate("it has no public constructor or static factory method that can be called with generated arguments");
        }

        _caveats.AddRange(_passedOver.Select(way => Caveat.Always(way.Way, $"No {slot.Type} came from {way.Way}.", way.Why.Message)));
        _caveats.AddRange(_ways.Take(1).SelectMany(way => way.Plan.MayNotVary)
            .Where(route => _ways.TrueForAll(way => way.Plan.MayNotVary.Exists(route.SequenceEqual)))
            .Select(planner.Shared.WatchOn));
        if (HasChoice)
        {
            KnownWays.Add(Type, [.. _ways.Select(way => way.Plan.Creator).OfType<MethodBase>()], _instances.Length == 0 ? [] : [.. Creators.Instances(Type)]);
        }

        Recipe[] listed = _instances.Length == 0 ? [] : [new(slot, Needs.All, [], _ => Listed())];
        return [.. listed, .. _ways.OrderBy(way => way.Plan.Creator?.MetadataToken).Select(way => way.Recipe)];
    }

    public IStrategy Assemble(IStrategy[] ways) => Caveat.Attach(HasChoice ? ObjectCompiler.For(Type).Choice(ways) : ways[0], _caveats);

    private void AddWithoutCreator(Recipe whole)
    {
        var isSettable = _members.Exists(Creators.IsSettable);
        if (Type.IsValueType && Type.GetConstructors().Length == 0 && (isSettable || !Creators.StateOf(Type).Any()))
        {
            Add([null], whole);
        }

        // A test that changed a shared object would change it for every other test.
        if (_ways.Count == 0 || !isSettable || Type.IsValueType)
        {
            _instances = [.. Creators.Instances(Type).Select(Read).OfType<object>().Where(ObjectPlan.Validity(slot, _members))];
        }

        if (_ways.Count + _passedOver.Count == 0 && (_instances.Length == 0 || Type.IsValueType))
        {
            Add(Creators.Internal(Type, _members), whole);
        }

        if (_ways.Count == 0 && _passedOver.Count == 0 && Type.IsValueType && _instances.Length == 1 && Creators.StateOf(Type).Any())
        {
            _caveats.Add(Caveat.Always($"{slot.Type}", $"Every {slot.Type} was its one static instance, as nothing public makes another.", slot.Remedy));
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
            _passedOver.Add(($"{slot.Type}.{instance.Name}", slot.CannotGenerate($"reading {instance.Name} threw {error.GetBaseException().GetType().Name}")));
            return null;
        }
    }

    private void Add(IEnumerable<MethodBase?> creators, Recipe whole)
    {
        foreach (var creator in creators)
        {
            // A shorter constructor is still needed where it is the way out of a recursion.
            if (creator is not null && _ways.Exists(way => way.Plan.Creator is { } longer && Creators.IsSubset(creator, longer) && !way.Recipe.Reaches(whole)))
            {
                continue;
            }

            var name = $"{BuildStep.NameOf(creator, Type)}({string.Join(", ", creator?.GetParameters().Select(parameter => TypeNames.Of(parameter.ParameterType)) ?? [])})";
            if (planner.Try(() => new ObjectPlan(planner, slot, _members, creator), out var why) is { } plan)
            {
                _ways.Add((plan, new Recipe(slot, Needs.All, [.. plan.Parts], built => plan.Assemble(built, HasChoice ? RecordOf(name) : null))));
            }
            else
            {
                _passedOver.Add((name, why!));
            }
        }
    }

    private WayRecord RecordOf(string name)
    {
        var record = new WayRecord(new(WeaknessKind.CaseNeverBuilt, name, $"No {slot.Type} came from {name}, which refused every argument that it was given.", slot.Remedy));
        _caveats.Add(record);
        return record;
    }

    private IStrategy Listed() => HasChoice ? ObjectCompiler.For(Type).Accepted(Typed.For(Type).SampledFrom(_instances)) : Typed.For(Type).SampledFrom(_instances);
}

/// <summary>Whether one of several ways has ever given a value.</summary>
internal sealed class WayRecord(Weakness weakness) : Caveat
{
    private bool _hasRefused;

    public override Weakness? Weakness => _hasRefused && !IsLifted ? weakness : null;

    public void Note(bool isAccepted)
    {
        if (isAccepted)
        {
            IsLifted = true;
        }
        else
        {
            _hasRefused = true;
        }
    }
}
