using Microsoft.CodeAnalysis.CSharp.Syntax;
using SpecTest.Contracts.Tests.Support;

namespace SpecTest.Contracts.Tests;

[Spec("CON-037")]
public class HotReloadTests
{
    private const string Source = """
        [Contract("A-1"), Invariant("true")] partial class C { [Requires("n > 0"), Ensures("result > old(n)")] public int M(int n) => n + 1; }
        """;

    [Fact]
    public void A_line_above_a_contract_changes_no_generated_attribute() =>
        Assert.Equal(GeneratedAttributes(Source), GeneratedAttributes("\n\n" + Source));

    [Theory]
    [InlineData("C", true), InlineData("Program", false)]
    public void A_reload_of_a_type_with_contracts_is_told(string edited, bool isTold)
    {
        var printed = Output.Of(new Project($$"""
            using System.Reflection;
            Console.SetError(Console.Out);
            var handler = typeof(C).Assembly.GetCustomAttribute<System.Reflection.Metadata.MetadataUpdateHandlerAttribute>().HandlerType;
            handler.GetMethod("UpdateApplication", BindingFlags.Static | BindingFlags.NonPublic).Invoke(null, [new[] { typeof({{edited}}) }]);
            {{Source}}
            """));

        Assert.Equal(
            isTold,
            printed.Contains("has changed C. The members that were edited no longer check", StringComparison.Ordinal));
    }

    private static List<string> GeneratedAttributes(string source) =>
    [
        .. new Project(source).Compile().Compilation.SyntaxTrees.Skip(1)
            .SelectMany(tree => tree.GetRoot().DescendantNodes().OfType<AttributeSyntax>())
            .Select(attribute => attribute.ToString()),
    ];
}
