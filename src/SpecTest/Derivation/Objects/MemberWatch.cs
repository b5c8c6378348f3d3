using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using SpecTest.Context;
using SpecTest.Inspection;
using SpecTest.Printing;

namespace SpecTest.Derivation;

/// <summary>Finds out whether a member that was given no value of its own varies all the same, as one that a constructor works out does.</summary>
/// <param name="route">The members that lead to it from the generated object, through any collections.</param>
/// <param name="isHopeless">
/// Whether nothing is drawn for the object, so that a few examples show as much as many.
/// </param>
internal sealed class MemberWatch(MemberInfo[] route, bool isHopeless) : Caveat
{
    /// <summary>With fewer objects, a member may well be the same in all by chance.</summary>
    private const int EnoughObjects = 20;

    private readonly FieldInfo[] _fields = Array.ConvertAll(route, member => MemberCode.Storage(member)!);
    private StrongBox<ulong>? _first;
    private int _objects;

    public override Weakness? Weakness => _objects >= EnoughObjects || isHopeless ? WeaknessOfAllInputs : null;

    public override Weakness? WeaknessOfAllInputs => IsLifted || _objects == 0 ? null : new(
        WeaknessKind.NeverVaried,
        Name,
        $"{Name} never varied, as nothing that can be generated sets it.",
        "To test its other values, give the type a strategy with Strategy.Register, [UseStrategies] or [From].");

    private string Name =>
        $"{TypeNames.Bare(route[0].DeclaringType!)}.{string.Join('.', route.Select(member => member.Name))}";

    public override void Observe(object? value) => Follow(value, step: 0);

    private void Follow(object? value, int step)
    {
        if (step == _fields.Length)
        {
            Compare(value);
        }
        else if (_fields[step].DeclaringType!.IsInstanceOfType(value))
        {
            Follow(_fields[step].GetValue(value), step + 1);
        }
        else if (value is IEnumerable items && Contents.HoldsItems(value.GetType()))
        {
            foreach (var item in items is IDictionary map ? map.Values : items)
            {
                Follow(item, step);
            }
        }
    }

    private void Compare(object? value)
    {
        _objects++;
        var digest = Contents.DigestOf(value);
        if ((_first ??= new(digest)).Value != digest)
        {
            IsLifted = true;
        }
    }
}
