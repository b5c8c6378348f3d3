using Microsoft.CodeAnalysis;
using SpecTest.Analyzers.Model;

namespace SpecTest.Analyzers.Misuse;

/// <summary>Finds constraints that no value can meet. The engine finds the rest, such as those on dates, when the test runs.</summary>
internal sealed class Constraints
{
    private const string Annotations = "System.ComponentModel.DataAnnotations";

    private readonly List<Limit> _lower = [];
    private readonly List<Limit> _upper = [];
    private readonly List<decimal> _steps = [];
    private decimal _shortest;
    private decimal _longest = int.MaxValue;

    /// <param name="slot">A parameter, property or field.</param>
    public static IEnumerable<Diagnostic> Check(ISymbol slot)
    {
        // Data annotations alone are the product's concern only on the parameters of a property.
        var attributes = slot.GetAttributes().Where(attribute => attribute.AttributeClass?.Namespace() is "SpecTest" or Annotations).ToList();
        if (slot.ValueType()?.WithoutNullable() is not { } type || !(attributes.Any(IsOurs) || slot.ContainingSymbol is IMethodSymbol test && test.IsProperty()))
        {
            return [];
        }

        var constraints = new Constraints();
        attributes.ForEach(constraints.Add);
        var problem = attributes.Select(attribute => Misplaced(attribute, type)).FirstOrDefault(text => text is not null) ?? constraints.Contradiction(type);
        return problem is null ? [] : [Diagnostic.Create(Rules.BadConstraints, attributes[attributes.Count - 1].Where(), slot.Name, problem)];
    }

    private static bool IsOurs(AttributeData attribute) =>
        attribute.IsOurs("Gt") || attribute.IsOurs("Ge") || attribute.IsOurs("Lt") || attribute.IsOurs("Le") || attribute.IsOurs("MultipleOf")
            || attribute.IsOurs("Finite");

    private static string? Misplaced(AttributeData attribute, ITypeSymbol type)
    {
        var name = attribute.AttributeClass!.Name.Replace("Attribute", "");
        var subjects = type is ITypeParameterSymbol or IErrorTypeSymbol ? null : name switch
        {
            "Finite" => type.SpecialType is SpecialType.System_Double or SpecialType.System_Single || type.Name == "Half" ? null : "double, float and Half",
            "Length" or "MinLength" or "MaxLength" or "StringLength" =>
                Numbers.IsNumber(type) || type.SpecialType == SpecialType.System_Boolean ? "strings and collections" : null,
            _ => IsOurs(attribute) && (type.IsReferenceType || type.SpecialType == SpecialType.System_Boolean) ? "numbers, characters, enums, dates and times" : null,
        };
        return subjects is null ? null : $"[{name}] is not for {type.Show()} but for {subjects}. Remove it, or use [From].";
    }

    private void Add(AttributeData attribute)
    {
        List<decimal?> values = [.. attribute.Spread().Where(value => value.Kind is TypedConstantKind.Primitive or TypedConstantKind.Enum)
            .Select(value => value.Value is char letter ? letter : Numbers.Of(value.Value))];
        switch (attribute.AttributeClass!.Name, values)
        {
            case ("GtAttribute" or "GeAttribute", [{ } bound]):
                _lower.Add(new Limit(bound, attribute.IsOurs("Gt")));
                break;
            case ("LtAttribute" or "LeAttribute", [{ } bound]):
                _upper.Add(new Limit(bound, attribute.IsOurs("Lt")));
                break;
            case ("RangeAttribute", [{ } least, { } most]):
                _lower.Add(new Limit(least, attribute.Named("MinimumIsExclusive") is true));
                _upper.Add(new Limit(most, attribute.Named("MaximumIsExclusive") is true));
                break;
            case ("MultipleOfAttribute", [{ } step]):
                _steps.Add(step);
                break;
            case ("LengthAttribute", [{ } least, { } most]):
                LimitLength(least, most);
                break;
            case ("MinLengthAttribute", [{ } least]):
                LimitLength(least, int.MaxValue);
                break;
            case ("MaxLengthAttribute" or "StringLengthAttribute", [>= 0 and { } most]):
                LimitLength(Numbers.Of(attribute.Named("MinimumLength")) ?? 0, most);
                break;
        }
    }

    private void LimitLength(decimal least, decimal most) => (_shortest, _longest) = (Math.Max(_shortest, least), Math.Min(_longest, most));

    private string? Contradiction(ITypeSymbol type) =>
        _shortest > _longest ? "the least length is above the greatest. Loosen or remove one."
        : Numbers.IsNumber(type) && _steps.Any(step => step <= 0) ? "the step of [MultipleOf] must be above zero."
        : (Numbers.IsNumber(type) || type.TypeKind == TypeKind.Enum || type.SpecialType == SpecialType.System_Char) && IsEmpty(type)
            ? $"no {type.Show()} satisfies them all. Loosen or remove one."
        : null;

    private bool IsEmpty(ITypeSymbol type)
    {
        if (_lower.Any(low => _upper.Any(high => low.At > high.At || (low.At == high.At && (low.IsExclusive || high.IsExclusive)))))
        {
            return true;
        }

        // A bound near the end of decimal's own range would overflow below, and limits no whole type anyway.
        const decimal Far = 1e20m;
        if (Numbers.WholeRange(type) is not var (least, most))
        {
            return false;
        }

        var first = _lower.Select(limit => limit.IsExclusive ? Math.Floor(Math.Min(limit.At, Far)) + 1 : Math.Ceiling(Math.Min(limit.At, Far))).Append(least).Max();
        var last = _upper.Select(limit => limit.IsExclusive ? Math.Ceiling(Math.Max(limit.At, -Far)) - 1 : Math.Floor(Math.Max(limit.At, -Far))).Append(most).Min();
        return _steps.Where(step => step is >= 1 and < Far).Append(1).Any(step => Math.Ceiling(first / step) * step > last);
    }

    private readonly record struct Limit(decimal At, bool IsExclusive);
}
