using System.Reflection;
using SpecTest.Context;
using SpecTest.Printing;

namespace SpecTest.Derivation;

/// <summary>Finds out whether a member that was given no value of its own varies all the same, as one that a constructor works out does.</summary>
/// <param name="route">The members that lead to it from the generated object.</param>
internal sealed class MemberWatch(MemberInfo[] route) : Caveat
{
    private readonly FieldInfo[] _fields = Array.ConvertAll(route, member => MemberCode.Storage(member)!);
    private Tuple<object?>? _first;

    public override Weakness? Weakness => IsLifted ? null : new(
        WeaknessKind.NeverVaried,
        Name,
        $"{Name} never varied, as nothing that can be generated sets it.",
        "To test its other values, give the type a strategy with Strategy.Register, [UseStrategies] or [From].");

    private string Name => $"{TypeNames.Of(route[0].DeclaringType!)}.{string.Join('.', route.Select(member => member.Name))}";

    public override void Observe(object? value)
    {
        foreach (var field in _fields)
        {
            value = value is null ? null : field.GetValue(value);
        }

        // The printed form tells contents apart, and cannot be changed by the test afterwards.
        var state = value is null or string or decimal or Enum || value.GetType().IsPrimitive ? value : CSharpPrinter.Print(value, typeof(object));
        if (!Equals((_first ??= new(state)).Item1, state))
        {
            IsLifted = true;
        }
    }
}
