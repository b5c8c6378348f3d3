using System.Collections;
using System.Reflection;

namespace SpecTest.Printing;

/// <summary>Records, classes and structs, through their constructor and initializer.</summary>
internal sealed class ObjectPrinter
{
    private const string NoCode = "not code, only its contents: ";
    private const string NotTheWholeValue = "this code does not rebuild ";

    private readonly ValuePrinter _printer;
    private readonly object _value;
    private readonly Type _type;
    private readonly ObjectShape _shape;
    private readonly CheckedShape? _checked;

    private ObjectPrinter(ValuePrinter printer, object value)
    {
        (_printer, _value, _type) = (printer, value, value.GetType());
        _checked = CheckedShape.Of(value);
        _shape = _checked?.Shape ?? ObjectShape.Of(_type);
    }

    public static Code Print(ValuePrinter printer, object value, Type target) => new ObjectPrinter(printer, value).Print(target);

    private Code Print(Type target)
    {
        _printer.Spend(_shape.TypeName.Length);
        if (TypeFacts.IsAnonymous(_type))
        {
            return Code.Braces("new", [.. _shape.Arguments.Select(argument => Assign(argument.Source, _printer.PrintTyped))]);
        }

        if (TypeFacts.IsMadeFrom(_type, typeof(KeyValuePair<,>)))
        {
            return Code.New(_shape.TypeName, [.. _shape.Arguments.Select(argument => Read(argument.Source, argument.Type, _printer.Print))], []);
        }

        if (KnownInstances.Like(_value) is { } instance)
        {
            return $"{TypeNames.Of(instance.DeclaringType!)}.{Identifiers.Escape(instance.Name)}";
        }

        if (_value is IEnumerable sequence && PrintAsCollection(sequence, target) is { } collection)
        {
            return collection;
        }

        if (TypeFacts.IsFramework(_type))
        {
            return PrintFrameworkObject();
        }

        var rebuilt = _checked is null ? null : Create([.. Assignments()], Print(_checked.Lacks));
        return _checked is { Lacks.Count: 0 } ? rebuilt! : StaticMember() ?? rebuilt ?? Describe(Print(State()));
    }

    /// <summary>Null when the sequence is better told by its members, as a tree that enumerates its nodes is.</summary>
    private Code? PrintAsCollection(IEnumerable sequence, Type target)
    {
        var takesItems = _shape.Arguments.Any(argument => argument.Type != typeof(string) && typeof(IEnumerable).IsAssignableFrom(argument.Type));
        if (_shape is { CanCreate: true, Factory: null } && !takesItems && ObjectMember.CanAdd(_type))
        {
            // C# allows items or assignments in an initializer, never both.
            var assignments = _shape.Assigned.Where(member => !member.IsFromFramework).Select(member => Assign(member, _printer.Print));
            return Create(CollectionPrinter.PrintInitializer(_printer, sequence, _type), [.. assignments]);
        }

        var hasMembers = _shape.Arguments.Count + _shape.Filled.Count + _shape.Assigned.Count(member => !member.IsFromFramework) > 0;
        if (_shape.CanCreate && hasMembers && !TypeFacts.IsFramework(_type))
        {
            return null;
        }

        var array = TypeFacts.ElementOf(_type).MakeArrayType();
        var takesArray = TypeFacts.HasName(_type) && _type.GetConstructors().Any(constructor =>
            constructor.GetParameters() is [var only] && only.ParameterType != typeof(object) && only.ParameterType.IsAssignableFrom(array));
        return takesArray
            ? Code.Call("new " + _shape.TypeName, CollectionPrinter.PrintSequence(_printer, sequence, typeof(object)))
            : CollectionPrinter.PrintSequence(_printer, sequence, target);
    }

    private Code PrintFrameworkObject()
    {
        // Reading these would wait for a result, compute one or touch a resource.
        if (_value is IDisposable || _type.Name.StartsWith("ValueTask", StringComparison.Ordinal)
            || (TypeFacts.IsMadeFrom(_type, typeof(Lazy<>)) && _type.GetProperty("IsValueCreated")!.GetValue(_value) is false))
        {
            return Describe([]);
        }

        var isEmpty = _type == typeof(object) || (_type.IsValueType && ObjectMember.IsDefault(_value));
        if (_shape.CanCreate && (_shape.Arguments.Count + _shape.Assigned.Count > 0 || isEmpty))
        {
            return Create([.. Assignments()], []);
        }

        var text = _value.ToString();
        return StaticMember() ?? Describe(text is null || text == _type.ToString() ? [] : [TextLiterals.Quote(text)]);
    }

    private Code Create(List<Code> initializer, List<Code> unreachable)
    {
        List<Code> arguments = [.. _shape.Arguments.Select(argument => Code.Join(Identifiers.Escape(argument.Name) + ": ", Read(argument.Source, argument.Type, Pass)))];
        var creation = _shape.Factory is { } factory
            ? Code.Call($"{_shape.TypeName}.{Identifiers.Escape(factory)}", arguments)
            : Code.New(_shape.TypeName, arguments, initializer);
        return unreachable.Count == 0 ? creation : Code.Join(
            creation, Code.Comment(NotTheWholeValue + string.Join(", ", unreachable.Select(Layout.OneLine))));
    }

    private Code Describe(List<Code> state) =>
        Code.Placeholder(
            state.Count == 0 ? "a " + _shape.TypeName : NoCode + Layout.OneLine(Code.Braces(_shape.TypeName, state)));

    private Code Pass(object? argument, Type parameter)
    {
        if (argument is IEnumerable copy && !parameter.IsInstanceOfType(argument))
        {
            var element = TypeFacts.ElementOf(parameter);
            return Code.Cast(TypeNames.Of(parameter), Code.Brackets(_printer.PrintEach(copy, item => _printer.Print(item, element))));
        }

        return _shape.IsOverloaded ? _printer.PrintTyped(argument, parameter) : _printer.Print(argument, parameter);
    }

    private IEnumerable<Code> Assignments() => _shape.Assigned.Select(member => Assign(member, _printer.Print)).Concat(
        _shape.Filled.Select(member => Assign(member, Fill)));

    private Code Fill(object? items, Type type) =>
        Code.Braces("", items is null ? [] : CollectionPrinter.PrintInitializer(_printer, (IEnumerable)items, type));

    private IEnumerable<ObjectMember> State() => ObjectMember.AllOf(_type).Where(field => field.IsState);

    private List<Code> Print(IEnumerable<ObjectMember> fields) =>
        [.. fields.Select(field => Assign(field, _printer.Print))];

    private Code Assign(ObjectMember member, Func<object?, Type, Code> print) =>
        Code.Join(Identifiers.Escape(member.Name) + " =", Read(member, member.Type, print) switch
        {
            Code.Bracketed { Head: "", Open: '{' } items => items,
            var code => Code.Join(" ", code),
        });

    private Code Read(ObjectMember member, Type type, Func<object?, Type, Code> print)
    {
        _printer.Spend(member.Name.Length);
        try
        {
            return print(member.Read(_value), type);
        }
        catch (Exception error)
        {
            return ValuePrinter.Threw("reading " + member.Name, error);
        }
    }

    /// <summary>The static field or auto-property that holds this very object, as with a singleton or an enumeration class.</summary>
    private Code? StaticMember()
    {
        for (var owner = _type; owner is not null; owner = owner.BaseType)
        {
            foreach (var field in owner.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
            {
                var name = ObjectMember.SourceName(field);
                var isPublic = field.IsPublic || owner.GetProperty(name, BindingFlags.Static | BindingFlags.Public) is not null;
                if (isPublic && field.IsInitOnly && TypeFacts.HasName(owner) && ReferenceEquals(field.GetValue(null), _value))
                {
                    return $"{TypeNames.Of(owner)}.{Identifiers.Escape(name)}";
                }
            }
        }

        return null;
    }
}
