using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SpecTest.Analyzers.Model;

namespace SpecTest.Analyzers.Misuse;

/// <summary>Finds the <c>[Example]</c> rows that the engine is sure to refuse. It converts more than C# does: numbers, text that parses, arrays to collections.</summary>
internal static class Examples
{
    public static string? Misfit(AttributeData example, IMethodSymbol test, TestProject project)
    {
        if (!test.IsProperty())
        {
            return test.IsAbstract || test.IsVirtual
                ? null
                : "never runs, since only a [PropertyTest] runs examples. Make the method one, or use the framework's own data rows.";
        }

        List<TypedConstant> values = [.. example.Spread()];

        // C# passes a lone array of references as the whole argument list.
        if (values.Any(value => value.Kind == TypedConstantKind.Error)
            || (test.Parameters is [var only] && !IsScalar(only.Type.WithoutNullable()) && values is not [{ Kind: TypedConstantKind.Array } or { IsNull: true }]
            && (only.Type.AllInterfaces.Any(type => type.SpecialType == SpecialType.System_Collections_IEnumerable)
                || only.Type is INamedTypeSymbol { IsGenericType: true })))
        {
            return null;
        }

        return values.Count != test.Parameters.Length
            ? $"has {values.Count} value{(values.Count == 1 ? "" : "s")}, but the test takes {test.Parameters.Length}: ({string.Join(", ", test.Parameters.Select(parameter => parameter.Name))}). Give one for each."
            : test.Parameters.Where(parameter => !Fits(values[parameter.Ordinal], parameter.Type, project))
                .Select(parameter => $"gives {values[parameter.Ordinal].ToCSharpString()} for {parameter.Name}, which is no value of {parameter.Type.Show()}. Change the value or the parameter.")
                .FirstOrDefault();
    }

    private static bool IsScalar(ITypeSymbol type) => Numbers.IsNumber(type) || type.TypeKind == TypeKind.Enum
        || type.SpecialType is SpecialType.System_String or SpecialType.System_Boolean or SpecialType.System_Char;

    private static bool Fits(TypedConstant constant, ITypeSymbol declared, TestProject project)
    {
        var type = declared.WithoutNullable();
        if (constant.IsNull)
        {
            return declared is ITypeParameterSymbol || (declared.IsValueType ? !type.Is(declared) : declared.NullableAnnotation != NullableAnnotation.NotAnnotated);
        }

        if (constant.Kind == TypedConstantKind.Array)
        {
            return type is IArrayTypeSymbol array ? constant.Values.All(item => Fits(item, array.ElementType, project)) : !IsScalar(type);
        }

        if (type is ITypeParameterSymbol or IErrorTypeSymbol
            || project.Compilation.ClassifyConversion(constant.Type!, type) is { IsIdentity: true } or { IsImplicit: true, IsReference: true } or { IsBoxing: true })
        {
            return true;
        }

        return constant.Value switch
        {
            _ when constant.Kind != TypedConstantKind.Primitive => false,
            string text => Parses(text, type),
            char => type.Name == "Rune",
            bool => false,
            var number when Numbers.WholeRange(type) is not null => IsWhole(number, type),
            var number => type.TypeKind == TypeKind.Enum
                ? number is not (float or double)
                : type.SpecialType != SpecialType.System_Char && type.AllInterfaces.Any(implemented => implemented.Name == "INumber"),
        };
    }

    private static bool Parses(string text, ITypeSymbol type) => type switch
    {
        _ when Numbers.WholeRange(type) is not null => IsWhole(text, type),
        { SpecialType: SpecialType.System_Decimal } => decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _),
        { SpecialType: SpecialType.System_Double or SpecialType.System_Single } =>
            text.Any(char.IsDigit) || text.Trim('+', '-').ToUpperInvariant() is "NAN" or "INFINITY",
        { SpecialType: SpecialType.System_Boolean } => bool.TryParse(text, out _),
        { SpecialType: SpecialType.System_Char } => text.Length == 1,
        { SpecialType: SpecialType.System_DateTime } => DateTime.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out _),
        { TypeKind: TypeKind.Enum } => text.Any(char.IsDigit) || text.Split(',').All(name => !type.GetMembers(name.Trim()).IsEmpty),
        _ when type.Is("System", "Guid") => Guid.TryParse(text, out _),
        _ => type.Name is "Uri" or "Rune" || !type.GetMembers("Parse").IsEmpty || type.AllInterfaces.Any(implemented => implemented.Name == "IParsable"),
    };

    private static bool IsWhole(object? constant, ITypeSymbol type) =>
        Numbers.Of(constant) is { } number && Numbers.WholeRange(type) is var (least, most) && number == Math.Floor(number) && number >= least && number <= most;
}
