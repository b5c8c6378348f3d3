using System.Reflection;

namespace SpecTest.Printing;

/// <summary>One case of an F# union.</summary>
/// <param name="Tag">Its position among the cases.</param>
/// <param name="Maker">The static method that takes its fields, or the getter of a case that has none.</param>
internal sealed record UnionCase(int Tag, MethodInfo Maker)
{
    /// <summary>The fields of a value of this case, in the order of the maker's parameters.</summary>
    public IEnumerable<object?> FieldsOf(object value) =>
        from property in value.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance)
        let mapping = FSharpTypes.MappingOf(property)
        where mapping is [FSharpTypes.FieldMark, var tag, _] && tag == Tag
        orderby mapping[^1]
        select property.GetValue(value);
}

/// <summary>
/// Knows F#'s types by their names and by the marks of its compiler, so FSharp.Core is no dependency.
/// </summary>
internal static class FSharpTypes
{
    public const string Option = "Microsoft.FSharp.Core.FSharpOption`1";
    public const string Function = "Microsoft.FSharp.Core.FSharpFunc`2";
    public const string Unit = "Microsoft.FSharp.Core.Unit";
    public const string List = "Microsoft.FSharp.Collections.FSharpList`1";
    public const string Set = "Microsoft.FSharp.Collections.FSharpSet`1";
    public const string Map = "Microsoft.FSharp.Collections.FSharpMap`2";

    // Values of F#'s SourceConstructFlags. A union whose cases are private has another.
    public const int FieldMark = 4;
    private const int UnionMark = 1;
    private const int CaseMark = 8;

    private const string Mapping = "Microsoft.FSharp.Core.CompilationMappingAttribute";

    /// <summary>The name to compare with the constants of this class.</summary>
    public static string? NameOf(Type type) => (type.IsGenericType ? type.GetGenericTypeDefinition() : type).FullName;

    /// <summary>The public cases in order. Empty when the type is no union.</summary>
    public static List<UnionCase> CasesOf(Type type)
    {
        if (MappingOf(type) is not [UnionMark])
        {
            return [];
        }

        var cases = new List<UnionCase>();
        foreach (var maker in type.GetMethods(BindingFlags.Public | BindingFlags.Static))
        {
            if (MappingOf(maker) is [CaseMark, var tag])
            {
                cases.Add(new(tag, maker));
            }
        }

        return [.. cases.OrderBy(found => found.Tag)];
    }

    /// <summary>Null when the value is of no union. A case can have a subclass of its own.</summary>
    public static UnionCase? CaseOf(object value)
    {
        var own = value.GetType();
        var union = own.IsNested && own.BaseType is { } parent && MappingOf(parent) is [UnionMark] ? parent : own;
        if (CasesOf(union) is not [_, ..] cases)
        {
            return null;
        }

        // A union that has null for one case has no instance property for the tag.
        var tag = union.GetProperty("Tag")?.GetValue(value) ?? union.GetMethod("GetTag")?.Invoke(null, [value]);
        return cases.Find(found => found.Tag.Equals(tag));
    }

    /// <summary>What the compiler says of a member: its kind, then its positions. Empty for code not in F#.</summary>
    public static int[] MappingOf(MemberInfo member) =>
    [
        .. member.CustomAttributes
            .Where(attribute => attribute.AttributeType.FullName == Mapping)
            .SelectMany(attribute => attribute.ConstructorArguments)
            .Select(argument => argument.Value)
            .OfType<int>(),
    ];
}
