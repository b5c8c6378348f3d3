using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using SpecTest.Derivation;
using SpecTest.Printing;

namespace SpecTest.Running;

/// <summary>A tree or a collection inside one part of the input.</summary>
/// <param name="Part">Which argument holds it.</param>
/// <param name="Path">The members that lead to it, as in <c>.Root</c>.</param>
/// <param name="IsInTuple">Whether only tuples lead to it, so that the test's own strategy chose it.</param>
internal sealed record InnerPlace(int Part, string Path, bool IsInTuple);

/// <summary>The digests of one input, taken before the test could change it.</summary>
internal sealed class InputDigests
{
    private const int DeepestPlace = 2;

    public InputDigests(Subject subject)
    {
        var parts = subject.PartValues;
        OfParts = new ulong[parts.Count];
        for (var part = 0; part < OfParts.Length; part++)
        {
            OfParts[part] = ValueDigest.Of(parts[part]);
            if (HasMembers(parts[part]))
            {
                AddPlaces(parts[part]!, new(part, "", IsInTuple: true), depth: 1);
            }
        }
    }

    public ulong[] OfParts { get; }

    /// <summary>Null when there is no such place, as for an input of numbers.</summary>
    public Dictionary<InnerPlace, ulong>? OfPlaces { get; private set; }

    private static bool HasMembers(object? value) =>
        value is ITuple || (value is not (null or IEnumerable or Enum) && !value.GetType().IsFramework());

    /// <summary>
    /// Whether it has more shapes than a run can try. A filter easily lets through only the empty one.
    /// </summary>
    private static bool IsStructure(Type type) => type.IsCollection()
        || (!type.IsFramework() && (type.IsAbstract || type.StateFields().Any(field => Nests(field.FieldType, type))));

    private static bool Nests(Type held, Type type) => held == type || held.GenericTypeArguments.Contains(type);

    private static IEnumerable<FieldInfo> FieldsOf(object owner) =>
        owner is ITuple ? owner.GetType().GetFields(TypeQueries.Declared) : owner.GetType().StateFields();

    private void AddPlaces(object owner, InnerPlace place, int depth)
    {
        // The branches of a tree are judged with the tree.
        foreach (var field in FieldsOf(owner).Where(field => !field.IsStatic && !field.FieldType.IsInstanceOfType(owner)))
        {
            var inner = new InnerPlace(
                place.Part, $"{place.Path}.{ObjectMember.SourceName(field)}", place.IsInTuple && owner is ITuple);
            if (IsStructure(field.FieldType))
            {
                (OfPlaces ??= [])[inner] = ValueDigest.Of(field.GetValue(owner));
            }
            else if (depth < DeepestPlace && field.GetValue(owner) is { } value && HasMembers(value))
            {
                AddPlaces(value, inner, depth + 1);
            }
        }
    }
}
