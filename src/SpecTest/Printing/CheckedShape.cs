using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;
using SpecTest.Inspection;

namespace SpecTest.Printing;

/// <summary>
/// A way to rebuild an object whose own calls are unknown. Names only suggest which creator fits, so each is tried,
/// where that is harmless, and its result compared with the object.
/// </summary>
/// <param name="Shape">The creator and the initializer.</param>
/// <param name="Lacks">The fields that the rebuilt object would have another value in.</param>
internal sealed record CheckedShape(ObjectShape Shape, List<ObjectMember> Lacks)
{
    private static readonly ConcurrentDictionary<Type, ObjectShape[]> s_toTry = new();

    /// <summary>Null when no creator gives an object like this one.</summary>
    public static CheckedShape? Of(object value)
    {
        var usual = ObjectShape.Of(value.GetType());
        var toTry = s_toTry.GetOrAdd(value.GetType(), ShapesToTry);
        CheckedShape? best = null;
        foreach (var shape in toTry)
        {
            var tried = Try(shape, value);
            best = tried is not null && (best is null || tried.Lacks.Count < best.Lacks.Count) ? tried : best;
            if (best is { Lacks.Count: 0 })
            {
                break;
            }
        }

        // A constructor that cannot be tried is taken at its word. One of several factories cannot be.
        var isTrusted = usual is { CanCreate: true, Factory: null } && !toTry.Contains(usual);
        return best is not { Lacks.Count: 0 } && isTrusted
            ? new(usual, [.. usual.Unreachable.Where(field => !ObjectMember.IsDefault(field.Read(value)))])
            : best;
    }

    private static ObjectShape[] ShapesToTry(Type type)
    {
        var usual = ObjectShape.Of(type);
        if (TypeFacts.IsFramework(type) || !TypeFacts.HasName(type) || IsPlainRecord(usual))
        {
            return [];
        }

        var others = ObjectShape.CreatorsOf(type)
            .Where(creator => creator != usual.Creator)
            .Select(creator => ObjectShape.Through(type, creator));
        var shapes = others.Prepend(usual).OfType<ObjectShape>();
        return [.. shapes.Where(shape => shape.Creator is { } creator && IsHarmless(creator, type))];
    }

    /// <summary>
    /// Whether its constructor only stores its arguments, each in the field that the shape reads it from.
    /// </summary>
    private static bool IsPlainRecord(ObjectShape shape) => shape is { Creator: ConstructorInfo constructor, Unreachable.Count: 0 }
        && constructor.DeclaringType!
            .GetMethod("Deconstruct", [.. constructor.GetParameters().Select(part => part.ParameterType.IsByRef
            ? part.ParameterType
            : part.ParameterType.MakeByRefType())]).IsCompilerGenerated()
        && Instructions.Of(constructor).All(step => step.IsPlainCopying);

    /// <summary>The arguments are the object's own parts, so the creator must not change those either.</summary>
    private static bool IsHarmless(MethodBase creator, Type type) => Effects.Of(creator) is null
        && Instructions.MethodsReached(creator)
            .All(method => method is ConstructorInfo || IsOwn(method.DeclaringType!, type)
            || !Instructions.Of(method).Any(step => step.OpCode == Instruction.StoreField))
        && !Instructions.Of(creator)
            .Any(step => step.OpCode == Instruction.StoreField && !IsOwn(step.Operand?.DeclaringType, type));

    private static bool IsOwn(Type? owner, Type type) =>
        owner is not null && (owner.IsAssignableFrom(type) || owner.Name.StartsWith('<'));

    private static CheckedShape? Try(ObjectShape shape, object value)
    {
        try
        {
            if (Call(shape, value) is not { } made || made.GetType() != value.GetType())
            {
                return null;
            }

            var setLater = shape.Assigned.Concat(shape.Filled).Select(member => member.Key).ToHashSet();
            var lacks = ObjectMember.AllOf(value.GetType()).FindAll(field =>
                field.IsState
                    && !setLater.Contains(field.Key)
                    && !Contents.AreSame(field.Read(made), field.Read(value)));
            return lacks.Exists(field => shape.Arguments.Any(argument => argument.Source.Key == field.Key))
                ? null
                : new(shape, lacks);
        }
        catch (Exception)
        {
            // This creator refuses those arguments, so it did not make the value.
            return null;
        }
    }

    private static object? Call(ObjectShape shape, object value)
    {
        var arguments = Array.ConvertAll(shape.Creator!.GetParameters(), parameter =>
            shape.Arguments.FirstOrDefault(argument => argument.Name == parameter.Name) is { } given
                ? Passed(given.Source.Read(value), given.Type)
                : Type.Missing);
        return shape.Creator is ConstructorInfo constructor
            ? constructor.Invoke(arguments)
            : shape.Creator.Invoke(null, arguments);
    }

    /// <summary>An array or a list is passed as a copy, as it is printed.</summary>
    private static object? Passed(object? argument, Type parameter)
    {
        var isList = TypeFacts.IsMadeFrom(parameter, typeof(List<>));
        if (argument is not IEnumerable items || !(isList || parameter.IsSZArray))
        {
            return argument;
        }

        var copy = Array.CreateInstance(TypeFacts.ElementOf(parameter), items.Cast<object?>().Count());
        items.Cast<object?>().ToArray().CopyTo(copy, 0);
        return isList ? Activator.CreateInstance(parameter, copy) : copy;
    }
}
