namespace SpecTest.Printing;

/// <summary>Names types as C# does, without their namespaces.</summary>
internal static class TypeNames
{
    private static readonly Dictionary<Type, string> _keywords = new()
    {
        [typeof(bool)] = "bool",
        [typeof(byte)] = "byte",
        [typeof(sbyte)] = "sbyte",
        [typeof(short)] = "short",
        [typeof(ushort)] = "ushort",
        [typeof(int)] = "int",
        [typeof(uint)] = "uint",
        [typeof(long)] = "long",
        [typeof(ulong)] = "ulong",
        [typeof(nint)] = "nint",
        [typeof(nuint)] = "nuint",
        [typeof(float)] = "float",
        [typeof(double)] = "double",
        [typeof(decimal)] = "decimal",
        [typeof(char)] = "char",
        [typeof(string)] = "string",
        [typeof(object)] = "object",
        [typeof(void)] = "void",
    };

    /// <summary>A name such as <c>List&lt;int?&gt;</c>, <c>Outer.Inner</c> or <c>(int, string)</c>.</summary>
    public static string Of(Type type) => type switch
    {
        _ when _keywords.TryGetValue(type, out var keyword) => keyword,
        { IsByRef: true } => Of(type.GetElementType()!),
        { IsPointer: true } => Of(type.GetElementType()!) + "*",
        { IsArray: true } => OfArray(type, new string(',', type.GetArrayRank() - 1)),
        { IsGenericParameter: true } => type.Name,
        _ when Nullable.GetUnderlyingType(type) is { } underlying => Of(underlying) + "?",
        _ when TypeFacts.TupleItems(type) is { Count: > 1 } items => $"({string.Join(", ", items.Select(Of))})",
        _ when TypeFacts.IsAnonymous(type) =>
            $"{{ {string.Join(", ", type.GetProperties().Select(property => $"{Of(property.PropertyType)} {property.Name}"))} }}",
        _ => OfNested(type, type.GetGenericArguments(), Of),
    };

    /// <summary>The name as <c>typeof</c> takes it, where an open generic type is <c>Dictionary&lt;,&gt;</c>.</summary>
    public static string ForTypeOf(Type type) => type.IsGenericTypeDefinition
        ? OfNested(type, type.GetGenericArguments(), _ => "").Replace(" ", "", StringComparison.Ordinal)
        : Of(type);

    /// <summary>An array type with <paramref name="dimensions"/> in its own brackets, which C# puts before its elements'.</summary>
    public static string OfArray(Type type, string dimensions)
    {
        var brackets = $"[{dimensions}]";
        var element = type.GetElementType()!;
        for (; element.IsArray; element = element.GetElementType()!)
        {
            brackets += $"[{new string(',', element.GetArrayRank() - 1)}]";
        }

        return Of(element) + brackets;
    }

    /// <summary>The name without outer types or type arguments.</summary>
    public static string Bare(Type type)
    {
        var name = type.Name.Split('`')[0];

        // The compiler names a file-local type <File>F{checksum}__Name.
        var isFileLocal = name.StartsWith('<') && name.Contains(">F", StringComparison.Ordinal) && name.Contains("__", StringComparison.Ordinal);
        return Identifiers.Escape(isFileLocal ? name[(name.IndexOf("__", name.IndexOf('>'), StringComparison.Ordinal) + 2)..] : name);
    }

    // A nested type holds the type arguments of the types around it too, outermost first.
    private static string OfNested(Type type, Type[] arguments, Func<Type, string> nameArgument)
    {
        var inherited = type.DeclaringType?.GetGenericArguments().Length ?? 0;
        var outer = type.DeclaringType is null ? "" : OfNested(type.DeclaringType, arguments[..inherited], nameArgument) + ".";
        var own = arguments.Length > inherited ? $"<{string.Join(", ", arguments[inherited..].Select(nameArgument))}>" : "";
        return outer + Bare(type) + own;
    }
}
