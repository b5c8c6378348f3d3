using Microsoft.CodeAnalysis;
using SpecTest.Contracts.Generator.Planning;

namespace SpecTest.Contracts.Generator.Warnings;

/// <summary>What the types and methods of .NET do to the objects that they are given.</summary>
internal static class LibraryFacts
{
    private static readonly string[] s_readers =
    [
        "Stream", "TextReader", "BinaryReader", "XmlReader", "Utf8JsonReader", "IDataReader", "PipeReader",
        "ChannelReader", "IEnumerator", "IAsyncEnumerator",
    ];

    private static readonly string[] s_moves =
        ["Read", "TryRead", "Write", "CopyTo", "Seek", "Skip", "Move", "Next", "Advance", "Reset", "SetLength", "Close", "Dispose"];

    private static readonly string[] s_changes =
    [
        "Add", "Append", "Cancel", "Clear", "Complete", "Decrement", "Dequeue", "Dispose", "Enqueue", "Enter", "ExceptWith", "GetOrAdd",
        "Increment", "Insert", "IntersectWith", "Next", "Pop", "Push", "Release", "Remove", "Replace", "Reset", "Reverse", "Set",
        "Shuffle", "Signal", "Sort", "SymmetricExceptWith", "Take", "UnionWith", "Update", "Wait",
    ];

    public static bool IsSequence(ITypeSymbol type) =>
        Supertypes(type).Any(other => other.Name is "IEnumerable" or "IAsyncEnumerable");

    /// <summary>Whether it holds its items, so that reading them twice gives the same.</summary>
    public static bool IsCollection(ITypeSymbol type) => type is IArrayTypeSymbol
        || Supertypes(type).Any(other => other.Name is "ICollection" or "IReadOnlyCollection" or "IGrouping" or "ILookup"
            || !other.GetMembers("Count").IsEmpty
            || !other.GetMembers("Length").IsEmpty)
        || (type.IsValueType && IsOfDotNet(type));

    public static bool Enumerates(IMethodSymbol callee, IParameterSymbol parameter) =>
        IsSequence(parameter.OriginalDefinition.Type)
        && !IsCollection(parameter.OriginalDefinition.Type)
        && callee.Name is not ("TryGetNonEnumeratedCount" or "AsEnumerable");

    /// <summary>Whether it changes the array that it is given, as <c>Array.Sort</c> does.</summary>
    public static bool Overwrites(IMethodSymbol callee, IParameterSymbol parameter) => parameter.Ordinal == 0
        && callee is { ContainingType.SpecialType: SpecialType.System_Array, Name: "Sort" or "Reverse" or "Clear" or "Fill" };

    public static bool IsReader(ITypeSymbol type) =>
        Supertypes(type).Any(other => IsOfDotNet(other) && s_readers.Contains(other.Name));

    public static bool MovesReader(IMethodSymbol method) =>
        IsReader(method.ContainingType) && StartsWithAny(method.Name, s_moves);

    public static bool Mutates(IMethodSymbol method)
    {
        var type = method.ContainingType;
        var space = type.ContainingNamespace.ToDisplayString();
        var isMutable = (space.StartsWith("System.Collections", StringComparison.Ordinal) && !IsImmutableCollection(type))
            || space == "System.Threading"
            || (IsOfDotNet(type) && type.Name is "StringBuilder" or "Random" or "IDisposable" or "TaskCompletionSource" or "ChannelWriter");
        var verb = method.Name.StartsWith("Try", StringComparison.Ordinal) ? method.Name.Substring(3) : method.Name;
        return isMutable && verb != "SetEquals" && (StartsWithAny(verb, s_changes) || verb == "Write");
    }

    public static bool IsImmutableCollection(ITypeSymbol type) =>
        type.ContainingType is null
            && (type.IsIn("System.Collections.Immutable") || type.IsIn("System.Collections.Frozen"));

    public static bool IsOfDotNet(ITypeSymbol type) =>
        type.ContainingNamespace?.ToDisplayString().Split('.')[0] == "System";

    private static bool StartsWithAny(string name, string[] starts) =>
        Array.Exists(starts, start => name.StartsWith(start, StringComparison.Ordinal));

    private static IEnumerable<ITypeSymbol> Supertypes(ITypeSymbol type) => type switch
    {
        INamedTypeSymbol named => named.AndSupertypes(),
        ITypeParameterSymbol parameter => parameter.ConstraintTypes.SelectMany(Supertypes),
        _ => type.AllInterfaces,
    };
}
