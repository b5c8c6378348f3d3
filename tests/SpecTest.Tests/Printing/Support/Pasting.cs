using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SpecTest.Printing;

namespace SpecTest.Tests.Printing.Support;

/// <summary>Does what a user does with a printed value: pastes it into a C# 12 file and runs it.</summary>
internal static class Pasting
{
    private const string Usings = """
        using System; using System.Collections; using System.Collections.Concurrent; using System.Collections.Frozen;
        using System.Collections.Generic; using System.Collections.Immutable; using System.Collections.ObjectModel;
        using System.Globalization; using System.Linq; using System.Net; using System.Numerics; using System.Text;
        using System.Text.RegularExpressions; using SpecTest.Tests.Printing.Support;
        using System.IO; using System.Net.Mail; using System.Text.Json; using System.Text.Json.Nodes;
        using Microsoft.FSharp.Collections; using Microsoft.FSharp.Core;
        using SpecTest.Tests.Derivation.Support.Harbour;
        """;

    private static readonly Lazy<MetadataReference[]> _references = new(() =>
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).StartsWith("System.", StringComparison.Ordinal))
            .Append(typeof(Microsoft.FSharp.Core.Unit).Assembly.Location)
            .Append(Assembly.Load("netstandard").Location)
            .Append(typeof(Pasting).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ]);

    public static (Type Type, object? Value) As<T>(T value) => (typeof(T), value);

    /// <summary>The values that paste as something else, where their own type is expected or where <c>object</c> is.</summary>
    public static List<string> Mismatches(params object[] values) =>
        MismatchesAs([.. values.SelectMany(value => new (Type, object?)[] { (value.GetType(), value), (typeof(object), value) })]);

    /// <summary>The values that paste as something else where the given type is expected.</summary>
    public static List<string> MismatchesAs(params (Type Type, object? Value)[] cases)
    {
        var printed = cases.Select(item => (item.Type, Code: CSharpPrinter.Print(item.Value, item.Type))).ToArray();
        return
        [
            .. Evaluate(printed)
                .Select((pasted, i) => (printed[i].Code, Pasted: Contents.Of(pasted), Original: Contents.Of(cases[i].Value)))
                .Where(result => result.Pasted != result.Original)
                .Select(result => $"{result.Code} is {result.Pasted}, not {result.Original}"),
        ];
    }

    public static object?[] Evaluate(params (Type Type, string Code)[] expressions)
    {
        var pasted = Compile(expressions.Select((item, i) => $"public static {TypeNames.Of(item.Type)} Value{i}() => {item.Code};"));
        return [.. expressions.Select((_, i) => pasted.GetMethod($"Value{i}")!.Invoke(null, null))];
    }

    /// <summary>The arguments that each pasted <c>[Example]</c> receives.</summary>
    public static object?[][] ArgumentsOf(params string?[] attributes)
    {
        var pasted = Compile(attributes.Select((attribute, i) => $"{attribute} public static void Test{i}() {{ }}")
            .Append("class ExampleAttribute(params object?[] arguments) : RecordedArgumentsAttribute(arguments);"));
        return [.. attributes.Select((_, i) => pasted.GetMethod($"Test{i}")!.GetCustomAttribute<RecordedArgumentsAttribute>()!.Arguments)];
    }

    private static Type Compile(IEnumerable<string> members)
    {
        var source = $"{Usings}\n#nullable enable annotations\npublic static class Pasted {{\n{string.Join("\n", members)}\n}}";
        var compilation = CSharpCompilation.Create(
            "Pasted",
            [CSharpSyntaxTree.ParseText(source, new CSharpParseOptions(LanguageVersion.CSharp12))],
            _references.Value,
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary));
        using var image = new MemoryStream();
        var problems = compilation.Emit(image).Diagnostics
            .Where(problem => problem.Severity >= DiagnosticSeverity.Warning && problem.Location.IsInSource)
            .Select(problem => $"{problem} in {source.Split('\n')[problem.Location.GetLineSpan().StartLinePosition.Line]}")
            .ToList();
        return problems.Count == 0
            ? Assembly.Load(image.ToArray()).GetType("Pasted")!
            : throw new InvalidOperationException(string.Join("\n", problems));
    }
}
