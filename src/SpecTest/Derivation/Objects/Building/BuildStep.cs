using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using SpecTest.Printing;

namespace SpecTest.Derivation;

/// <summary>An object that is being built.</summary>
/// <param name="target">What its way made.</param>
/// <param name="script">Null unless the example may be printed.</param>
internal sealed class ObjectInProgress(object target, CallScript? script)
{
    /// <summary>A method such as <c>WithName</c> replaces it.</summary>
    public object Target { get; set; } = target;

    public CallScript? Script => script;

    /// <summary>Set when a step has left the object unfit for use. It completes "discarded by ...".</summary>
    public string? Objection { get; set; }
}

/// <summary>Puts one generated value into an object that exists already, and writes down how.</summary>
internal abstract record BuildStep
{
    /// <summary>
    /// The get-only members that lead to the object that takes the value. Empty for the object itself.
    /// </summary>
    public MemberInfo[] Route { get; init; } = [];

    /// <summary>Whether an object initializer can say it, so that it should come before the others.</summary>
    public virtual bool FitsInitializer => false;

    /// <summary>This step, for the object that a member holds.</summary>
    public BuildStep Inside(MemberInfo member) => this with { Route = [member, .. Route] };

    public abstract void Apply(ObjectInProgress building, object? value);

    protected object OwnerIn(ObjectInProgress building) =>
        Route.Aggregate(building.Target, (owner, member) => member.Read(owner)!);

    protected string PrintOwner(CallScript script) =>
        script.Variable + string.Concat(Route.Select(member => "." + Identifiers.Escape(member.Name)));
}

/// <summary>Assigns a field or a property.</summary>
internal sealed record SetStep(MemberInfo Member) : BuildStep
{
    /// <summary>
    /// For a base record's optional position: its default. Any other value was passed on purpose, and is kept.
    /// </summary>
    public StrongBox<object?>? OnlyIfItIs { get; init; }

    public override bool FitsInitializer => Route.Length == 0 && Creators.IsSettable(Member);

    /// <summary>Whether it is nothing but an assignment, which compiled code can make.</summary>
    public bool IsPlain => Route.Length == 0 && OnlyIfItIs is null && Guarded is null;

    /// <summary>Its setter, if a large value could make that slow or huge.</summary>
    private MethodInfo? Guarded { get; } =
        Member is PropertyInfo { SetMethod: { } setter }
            && Quantities.AreTakenBy(setter)
            && GuardedCall.IsNeeded(setter)
            ? setter
            : null;

    private bool IsInitOnly => Member is PropertyInfo { SetMethod: { } setter }
        && setter.ReturnParameter.GetRequiredCustomModifiers().Any(modifier => modifier.Name == nameof(IsExternalInit));

    public override void Apply(ObjectInProgress building, object? value)
    {
        var owner = OwnerIn(building);
        if (OnlyIfItIs is not null && !Equals(Member.Read(owner), OnlyIfItIs.Value))
        {
            return;
        }

        if (building.Script is { } script)
        {
            Print(script, value);
        }

        if (Member is FieldInfo field)
        {
            field.SetValue(owner, value);
        }
        else if (Guarded is not null)
        {
            GuardedCall.Invoke(Guarded, owner, [value]);
        }
        else
        {
            ((PropertyInfo)Member).SetMethod!.Invoke(owner, BindingFlags.DoNotWrapExceptions, null, [value], null);
        }
    }

    private void Print(CallScript script, object? value)
    {
        var name = Identifiers.Escape(Member.Name);
        var printed = new ValuePrinter().Print(value, Member.ValueType());
        if (FitsInitializer && script.TryAssign(name, printed))
        {
            return;
        }

        var owner = PrintOwner(script);
        if (Creators.IsSettable(Member) && !IsInitOnly)
        {
            script.AddStatement(Code.Join($"{owner}.{name} = ", printed, ";"));
            return;
        }

        // A struct is set in a box of its own.
        var type = TypeNames.Of(Member.DeclaringType!);
        var isStruct = Member.DeclaringType!.IsValueType;
        var setter = $"typeof({type}).GetProperty(\"{Member.Name}\")!.SetValue";
        var set = Code.Join(
            Code.Call(setter, isStruct ? "box" : owner, new ValuePrinter().PrintTyped(value, Member.ValueType())), ";");
        script.AddStatement(
            isStruct ? Code.Join($"{{ object box = {owner}; ", set, $" {owner} = ({type})box; }}") : set);
    }
}

/// <summary>Replaces the items of a get-only collection.</summary>
/// <param name="Member">Null for an object that is a collection itself.</param>
internal sealed record FillStep(MemberInfo? Member) : BuildStep
{
    private Filler? _filler;

    /// <summary>Whether to leave alone a collection that the creator filled from its arguments.</summary>
    public bool KeepsItems { get; init; }

    public override bool FitsInitializer => Route.Length == 0;

    public override void Apply(ObjectInProgress building, object? value)
    {
        var items = (IEnumerable)value!;
        var filler = _filler ??= Typed.New<Filler>(
            typeof(Filler<>), items.GetType().Implemented(typeof(ICollection<>))!.GenericTypeArguments);
        var owner = OwnerIn(building);
        var target = Member is null ? owner : Member.Read(owner);
        if (filler.CountIfWritable(target) is not { } count || (count > 0 && KeepsItems))
        {
            return;
        }

        if (building.Script is { } script)
        {
            Print(script, items, filler.ItemType, Member?.ValueType() ?? owner.GetType(), isEmpty: count == 0);
        }

        filler.Replace(target!, items);
    }

    private void Print(CallScript script, IEnumerable items, Type itemType, Type declared, bool isEmpty)
    {
        var printer = new ValuePrinter();
        var name = Member is null ? null : Identifiers.Escape(Member.Name);
        if (isEmpty && FitsInitializer && ObjectMember.CanFill(declared))
        {
            var entries = CollectionPrinter.PrintInitializer(printer, items, declared);
            if (name is null ? script.TryAddItems(entries) : script.TryFill(name, entries))
            {
                return;
            }
        }

        var target = PrintOwner(script) + (name is null ? "" : "." + name);
        var hasOwnMethods = declared.GetMethod("Add", [itemType]) is not null
            && declared.GetMethod("Clear", []) is not null;
        target = hasOwnMethods ? target : $"((ICollection<{TypeNames.Of(itemType)}>){target})";
        if (!isEmpty)
        {
            script.AddStatement($"{target}.Clear();");
        }

        foreach (var item in printer.PrintEach(items, item => printer.PrintTyped(item, itemType)))
        {
            script.AddStatement(Code.Join(Code.Call($"{target}.Add", item), ";"));
        }
    }

    private abstract class Filler
    {
        public abstract Type ItemType { get; }

        public abstract int? CountIfWritable(object? target);

        public abstract void Replace(object target, IEnumerable items);
    }

    private sealed class Filler<T> : Filler
    {
        public override Type ItemType => typeof(T);

        public override int? CountIfWritable(object? target) =>
            target is ICollection<T> { IsReadOnly: false } open ? open.Count : null;

        public override void Replace(object target, IEnumerable items)
        {
            var collection = (ICollection<T>)target;
            collection.Clear();
            foreach (var item in (IEnumerable<T>)items)
            {
                collection.Add(item);
            }
        }
    }
}
