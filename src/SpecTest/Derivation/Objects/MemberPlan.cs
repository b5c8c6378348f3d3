using System.Reflection;
using SpecTest.Choices;
using SpecTest.Inspection;
using SpecTest.Printing;
using SpecTest.Strategies;

namespace SpecTest.Derivation;

/// <summary>The steps that give values to those members of an object which its creator was not given.</summary>
/// <param name="planner">Plans the values.</param>
/// <param name="slot">The object.</param>
/// <param name="creator">What makes it. Null for an object that another has made.</param>
/// <param name="depth">How many get-only members lead to it.</param>
internal sealed class MemberPlan(Planner planner, Slot slot, MethodBase? creator, int depth = 0)
{
    private const int DeepestNestedObject = 4;

    private readonly HashSet<FieldInfo?> _fieldsWithValues = [];
    private readonly HashSet<MethodInfo> _methodsTried = [];

    public List<BuildStep> Steps { get; } = [];

    /// <summary>One value for each step.</summary>
    public List<Recipe> Parts { get; } = [];

    public ObjectChecks Checks { get; } = new(slot);

    /// <summary>What its methods may leave out.</summary>
    public List<Caveat> Caveats { get; } = [];

    /// <summary>
    /// The members that nothing assigns, so that they may be the same in every example. Each is a route from this
    /// object, such as <c>Address</c> and then <c>Town</c>.
    /// </summary>
    public List<MemberInfo[]> MayNotVary { get; } = [];

    /// <summary>Whether it is given a collection, which is taken to be the items of an object that is one.</summary>
    public bool HasItems { get; set; }

    private Type Type => slot.Type.Type;

    private bool IsSecondFormat => slot.Format >= ChoiceFormat.Second;

    /// <summary>Whether the creator or a step gives the field generated values.</summary>
    public bool HasValues(FieldInfo field) => _fieldsWithValues.Contains(field);

    /// <summary>Whether a step calls the method.</summary>
    public bool Calls(MethodInfo method) => _methodsTried.Contains(method);

    /// <param name="members">The object's public fields and properties.</param>
    /// <param name="passed">Those of them that the creator is given.</param>
    public MemberPlan Add(List<MemberInfo> members, List<MemberInfo?> passed)
    {
        var givenValues = members.Where(member => passed.Contains(member) || Creators.IsSettable(member));
        _fieldsWithValues.UnionWith(givenValues.Select(MemberCode.Storage));
        foreach (var member in members.Where(member => !passed.Contains(member)))
        {
            AddMember(new PlannedMember(slot, member, creator));
        }

        AddOwnItems();
        foreach (var query in IsSecondFormat ? UnseenState.QueriesOf(Type) : [])
        {
            WatchUnlessKnown(query, MemberCode.Storage(query)!, hasValues: HasValues(MemberCode.Storage(query)!));
        }

        return this;
    }

    private void AddMember(PlannedMember member)
    {
        if (IsSecondFormat && (member.HoldsPendingEvents || member.IsViewOfItself))
        {
            return;
        }

        // Asked first, as the next step may give that field its values.
        var showsFieldWithValues = !member.IsStored && _fieldsWithValues.Contains(member.Field);
        GiveValues(member);
        AddChecks(member);

        if (member.Field is not { } field || member.IsAssigned || member.IsFixedBySubtype)
        {
            return;
        }

        WatchUnlessKnown(member.Info, field, showsFieldWithValues);
        if (IsSecondFormat && !member.IsFilledInPlace && !Packages.Include(Type.Assembly))
        {
            var routes = UnseenState.InChildrenOf(member.Info);
            MayNotVary.AddRange([.. routes.Where(route => !MayNotVary.Exists(route.SequenceEqual))]);
        }
    }

    private void WatchUnlessKnown(MemberInfo member, FieldInfo field, bool hasValues)
    {
        var isWatched = MayNotVary.Exists(route => MemberCode.Storage(route[0]) == field);
        if (!hasValues && !isWatched && !MemberCode.IsConstant(field))
        {
            MayNotVary.Add([member]);
        }
    }

    private void GiveValues(PlannedMember member)
    {
        var own = member.Slot;
        if (member.IsAssigned)
        {
            AddStep(member, new SetStep(member.Info), planner.Plan(own));
        }
        else if (member is { IsSettable: true, BasePosition: { IsOptional: true } position })
        {
            TryAddStep(member, new SetStep(member.Info) { OnlyIfItIs = new(Slot.DefaultOf(position)) });
        }
        else if (member.IsFilledInPlace)
        {
            var fill = new FillStep(member.Info) { KeepsItems = IsSecondFormat && creator?.GetParameters() is [_, ..] };
            AddStep(member, fill, planner.Plan(own with { Type = own.Type.NotNull }));
        }
        else if (member is { IsSettable: false, Field: { } field } && !_fieldsWithValues.Contains(field))
        {
            // With no public setter, the first way that leaves the type in charge of its invariants will do.
            var isGiven = TryAddMethods(member, field)
                || TrySetMethod(member)
                || TryHiddenSetter(member)
                || TryNestedObject(member, field);
            if (isGiven)
            {
                _fieldsWithValues.Add(field);
            }
        }
    }

    private void AddChecks(PlannedMember member)
    {
        var holdsWhatWasGenerated = member.IsAssigned && member.IsStored;
        if (!holdsWhatWasGenerated)
        {
            Checks.AddOutput(member.Info, member.Slot);
        }

        var mustNotBeNull = member.Slot.Type is { IsNullable: false, Type.IsValueType: false };
        if (mustNotBeNull && member.IsStored && !member.IsSettable)
        {
            Checks.AddNeverNull(member.Info);
        }
    }

    /// <summary>Fills a collection such as <c>Lines</c> through methods such as <c>AddLine</c>.</summary>
    private bool TryAddMethods(PlannedMember member, FieldInfo field)
    {
        if (!field.FieldType.IsCollection())
        {
            return false;
        }

        var counts = member.Slot.Type.Type.IsCollection() ? Constraints.Of(member.Slot)?.Lengths : null;
        var isAdded = TryCalls("Add", method => MemberCode.FieldsRead(method).Contains(field), counts);
        HasItems |= isAdded;
        return isAdded;
    }

    /// <summary>Sets <c>Name</c> through <c>SetName</c>, or leaves it as it is.</summary>
    private bool TrySetMethod(PlannedMember member) =>
        TryCalls("Set", method => method.Name == "Set" + member.Info.Name, LongRange.Lengths(0, 1));

    /// <summary>Uses a setter that is not public, unless the type's own code is in charge of the property.</summary>
    private bool TryHiddenSetter(PlannedMember member) =>
        member is { Info: PropertyInfo { SetMethod: not null } property }
        && (member.IsStored || (IsSecondFormat && MemberCode.ActsAsAutoProperty(property, Type)))
        && !MemberCode.IsManaged(property, Type, IsSecondFormat ? MemberCode.UnusedConstructors(Type) : [])
        && TryAddStep(member, new SetStep(property));

    /// <summary>Gives values to the members of what <c>public Address Home { get; } = new();</c> holds.</summary>
    private bool TryNestedObject(PlannedMember member, FieldInfo field)
    {
        var type = member.Slot.Type.Type;
        var isUsersClass = !type.IsValueType && !type.IsArray && !type.IsFramework();
        if (!member.IsStored || !isUsersClass || depth == DeepestNestedObject || !MemberCode.IsAlwaysNew(field))
        {
            return false;
        }

        var members = type.DataMembers().FindAll(inner => !inner.DeclaringType!.IsFramework());
        var nested = new MemberPlan(planner, member.Slot with { Type = member.Slot.Type.NotNull }, null, depth + 1);
        if (planner.Try(() => nested.Add(members, passed: []), out _) is not { Parts.Count: > 0 })
        {
            return false;
        }

        Parts.AddRange(nested.Parts);
        Steps.AddRange(nested.Steps.Select(step => step.Inside(member.Info)));
        MayNotVary.AddRange(nested.MayNotVary.Select(route => (MemberInfo[])[member.Info, .. route]));
        Caveats.AddRange(nested.Caveats);
        Checks.AddNested(member.Info, nested.Checks);
        return true;
    }

    /// <summary>Adds a step for each fitting method, which calls it with each of a list of arguments.</summary>
    /// <param name="verb">How the names of the methods start.</param>
    /// <param name="fits">Picks among them.</param>
    /// <param name="counts">How many calls a method may get. Null for any number.</param>
    private bool TryCalls(string verb, Func<MethodInfo, bool> fits, LongRange? counts)
    {
        var methods = Type.GetMethods(BindingFlags.Public | BindingFlags.Instance)
            .Where(method => method.Name.StartsWith(verb, StringComparison.Ordinal) && CanBeStep(method))
            .Where(fits)
            .OrderBy(method => method.MetadataToken);
        var isAdded = false;
        foreach (var method in methods)
        {
            var call = new Invocation(method);
            if (_methodsTried.Contains(method)
                || planner.Try(() => call.Plan(planner, slot), out _) is not { } arguments)
            {
                continue;
            }

            // The first method makes up any least length.
            var lengths = counts is null || isAdded ? LongRange.Lengths(0, (int?)counts?.Max) : counts;
            var needs = lengths.Min > 0 ? Needs.All : Needs.None;
            Parts.Add(new Recipe(slot, needs, arguments, built =>
                new ListStrategy<object?[]>(new CallArgumentsStrategy(built, call), lengths)));
            Steps.Add(new RepeatedCallStep(call) { Record = RecordOf(method) });
            _methodsTried.Add(method);
            isAdded = true;
        }

        return isAdded;
    }

    /// <summary>A struct would be changed in a box, and a method that returns a task has not finished.</summary>
    private bool CanBeStep(MethodInfo method) =>
        !Type.IsValueType
        && !method.IsGenericMethod
        && !method.ReturnType.IsAwaitable()
        && Creators.TakesValues(method);

    private MethodRecord RecordOf(MethodInfo method)
    {
        var record = planner.Shared.Once(
            (method.DeclaringType!, method.Name),
            () => new MethodRecord(TypeNames.Bare(Type), method.Name, slot.Remedy));
        Caveats.Add(record);
        return record;
    }

    /// <summary>Adds the step only if values of the member's type can be generated.</summary>
    private bool TryAddStep(PlannedMember member, BuildStep step)
    {
        if (planner.Try(() => planner.Plan(member.Slot), out _) is not { } values)
        {
            return false;
        }

        AddStep(member, step, values);
        return true;
    }

    private void AddStep(PlannedMember member, BuildStep step, Recipe values)
    {
        Parts.Add(values);
        Steps.Add(step);
        Checks.AddInput(member.Info, member.Slot);
        HasItems |= member.Slot.Type.Type.IsCollection();
    }

    /// <summary>A class that is itself a collection, and has been given no items so far, has them added.</summary>
    private void AddOwnItems()
    {
        if (HasItems)
        {
            return;
        }

        if (Type.IsFillable())
        {
            Parts.Add(planner.Plan(slot.Part(TypeOfOwnItems(), "")));
            Steps.Add(new FillStep(null));
        }
        else if (Type.IsCollection() && !Type.IsFramework())
        {
            TryCalls("Add", method => method.Name == "Add", counts: null);
        }
    }

    /// <summary>The collection of .NET that the class derives from or, failing that, the interface it has.</summary>
    private AnnotatedType TypeOfOwnItems()
    {
        var known = Type.Lineage().FirstOrDefault(ancestor => CollectionMakers.Find(ancestor) is not null);
        return known is not null
            ? slot.Type.As(known)
            : AnnotatedType.Plain(Type.Implemented(typeof(IDictionary<,>)) ?? Type.Implemented(typeof(ICollection<>))!);
    }
}
