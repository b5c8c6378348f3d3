using System.Collections;
using System.Linq.Expressions;
using System.Reflection;
using SpecTest.Strategies;

namespace SpecTest.Derivation;

/// <summary>What goes into an object: its creator's arguments, then what its setters and its get-only collections take.</summary>
internal sealed class ObjectPlan
{
    private readonly Slot _slot;
    private readonly MethodBase? _creator;
    private readonly object?[] _instances = [];
    private readonly ObjectChecks _checks;
    private readonly List<Func<Expression, Expression, Expression>> _stores = [];

    public ObjectPlan(Slot slot)
    {
        (_slot, _checks) = (slot, new ObjectChecks(slot));
        var members = Type.DataMembers().FindAll(member => !member.DeclaringType!.IsFramework());
        _creator = Creators.Public(Type, members);
        if (_creator is null && !(Type.IsValueType && members.Exists(IsSettable)))
        {
            _instances = Creators.Instances(Type);
            if (_instances.Length > 0 && !Type.IsValueType)
            {
                return;
            }

            _creator = Creators.Internal(Type, members);
            if (_creator is null && !(Type.IsValueType && Type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic).Length == 0))
            {
                throw slot.CannotGenerate("it has no public constructor or static factory method that can be called with generated arguments");
            }

            _instances = [];
        }

        var passed = new List<MemberInfo?>();
        foreach (var parameter in _creator?.GetParameters() ?? [])
        {
            passed.Add(Creators.MemberFor(parameter, members));
            AddArgument(parameter, passed[^1]);
        }

        members.FindAll(member => !passed.Contains(member)).ForEach(AddMember);
        AddOwnItems();
        if (Slots.Count == 0 && members.Find(member => member is PropertyInfo { SetMethod: not null }) is { } hidden)
        {
            throw slot.CannotGenerate($"nothing public sets {hidden.Name}, so every value would be the same");
        }
    }

    public List<Slot> Slots { get; } = [];

    private Type Type => _slot.Type.Type;

    public IStrategy Assemble(IStrategy[] parts) => _instances.Length > 0
        ? Typed.For(Type).SampledFrom(_instances)
        : Typed.New<ObjectCompiler>(typeof(ObjectCompiler<>), Type).Compile(parts, _creator, _stores, _checks.Combined());

    private static bool IsSettable(MemberInfo member) => member is FieldInfo { IsInitOnly: false } or PropertyInfo { SetMethod.IsPublic: true };

    private static bool IsFillable(Type type) => !type.IsArray && !type.IsValueType && type.Implemented(typeof(ICollection<>)) is not null
        && !(type.IsFramework() && (type.Name.Contains("ReadOnly", StringComparison.Ordinal) || type.Namespace is "System.Collections.Immutable" or "System.Collections.Frozen"));

    private static Expression Fill(Expression target, Expression items) => Expression.Call(
        typeof(ObjectPlan), nameof(Replace), items.Type.Implemented(typeof(ICollection<>))!.GenericTypeArguments, target, items);

    private static void Replace<T>(ICollection<T>? target, ICollection<T> items)
    {
        if (target is { IsReadOnly: false })
        {
            target.Clear();
            foreach (var item in items)
            {
                target.Add(item);
            }
        }
    }

    // The compiler moves [AllowNull] and [DisallowNull] from a property to its setter's parameter.
    private static Attribute[] AttributesOf(MemberInfo member) =>
        [.. Attribute.GetCustomAttributes(member), .. member is PropertyInfo { SetMethod: { } setter } ? Attribute.GetCustomAttributes(setter.GetParameters()[^1]) : []];

    private void AddArgument(ParameterInfo parameter, MemberInfo? member)
    {
        var type = AnnotatedType.Of(parameter, _slot.Type);
        var slot = new Slot(type, $"{_slot.Path}.{member?.Name ?? parameter.Name}", Attribute.GetCustomAttributes(parameter), Type);
        if (member is not null)
        {
            var own = MemberSlot(member);
            if (own.Type.Type == type.Type || (IsCollection(own.Type.Type) && IsCollection(type.Type)))
            {
                // A position that is handed on to a base record keeps the constraints written there.
                var inherited = BasePositions(member).SelectMany(position => Attribute.GetCustomAttributes(position));
                slot = slot with { Attributes = [.. slot.Attributes, .. inherited, .. own.Attributes], IsReadBack = own.IsReadBack };
                _checks.AddInput(member, slot);
            }

            // A constructor of the user's own may change what it is given.
            if (!(_creator is ConstructorInfo constructor && Creators.IsPositional(constructor) && member is PropertyInfo { SetMethod: var setter } && setter.IsCompilerGenerated()))
            {
                _checks.AddOutput(member, own);
            }
        }

        Slots.Add(slot);

        static bool IsCollection(Type type) => type != typeof(string) && type.IsAssignableTo(typeof(IEnumerable));
    }

    private void AddMember(MemberInfo member)
    {
        var slot = MemberSlot(member);
        var isStored = member is not PropertyInfo { GetMethod: var getter } || getter.IsCompilerGenerated();

        // In "record Circle() : Shape("round")" the subtype has already said what the base's position holds.
        var isSet = IsSettable(member) && !BasePositions(member).Any();
        var isFilled = !IsSettable(member) && IsFillable(slot.Type.Type) && (isStored || HasField(member));
        if (isSet || isFilled)
        {
            Slots.Add(isFilled ? slot with { Type = slot.Type.NotNull } : slot);
            _stores.Add((target, value) => (isFilled ? Fill : (Func<Expression, Expression, Expression>)Expression.Assign)(Expression.MakeMemberAccess(target, member), value));
            _checks.AddInput(member, slot);
        }

        if (!isSet || !isStored)
        {
            _checks.AddOutput(member, slot);
        }

        if (!IsSettable(member) && isStored && slot.Type is { IsNullable: false, Type.IsValueType: false })
        {
            _checks.AddNeverNull(member);
        }
    }

    private IEnumerable<ParameterInfo> BasePositions(MemberInfo member) => member.DeclaringType == Type ? [] : member.DeclaringType!
        .GetConstructors(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
        .Where(Creators.IsPositional)
        .SelectMany(constructor => constructor.GetParameters())
        .Where(position => position.Name == member.Name);

    private static bool HasField(MemberInfo property) => Array.Exists(
        property.DeclaringType!.GetFields(BindingFlags.NonPublic | BindingFlags.Instance),
        field => string.Equals(field.Name.TrimStart('_'), property.Name, StringComparison.OrdinalIgnoreCase));

    /// <summary>A class that is itself a collection, and was given no items by its constructor, has them added.</summary>
    private void AddOwnItems()
    {
        if (IsFillable(Type) && !Slots.Exists(part => part.Type.Type != typeof(string) && part.Type.Type.IsAssignableTo(typeof(IEnumerable))))
        {
            var items = Type.Lineage().FirstOrDefault(ancestor => CollectionMakers.Find(ancestor) is not null) is { } known
                ? _slot.Type.As(known)
                : AnnotatedType.Plain(Type.Implemented(typeof(IDictionary<,>)) ?? Type.Implemented(typeof(ICollection<>))!);
            Slots.Add(_slot.Part(items, ""));
            _stores.Add(Fill);
        }
    }

    private Slot MemberSlot(MemberInfo member) =>
        new(AnnotatedType.Of(member, _slot.Type), $"{_slot.Path}.{member.Name}", AttributesOf(member), Type) { IsReadBack = member is not PropertyInfo { CanRead: false } };
}
