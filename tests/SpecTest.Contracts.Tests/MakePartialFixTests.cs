using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;
using SpecTest.Contracts.CodeFixes;

namespace SpecTest.Contracts.Tests;

[Spec("CON-021")]
public class MakePartialFixTests
{
    [Theory]
    [InlineData("public static class C { ", "public static partial class C { ")]
    [InlineData("/* note */ class C { ", "/* note */ partial class C { ")]
    [InlineData("readonly record struct C { ", "readonly partial record struct C { ")]
    public async Task The_fix_puts_partial_before_the_keyword(string before, string after)
    {
        const string Rest = "[Requires(\"true\")] static void M() { } }";

        Assert.EndsWith(after + Rest, await Fix(before + Rest));
    }

    private static async Task<string> Fix(string source)
    {
        var error = Assert.Single(await new Support.Project(source).DiagnoseAsync());
        using var workspace = new AdhocWorkspace();
        var document = workspace.AddProject("Shop", LanguageNames.CSharp).AddDocument("Code.cs", SourceText.From(error.Location.SourceTree!.ToString()));
        List<CodeAction> actions = [];
        await new MakePartialFix().RegisterCodeFixesAsync(new CodeFixContext(document, error, (action, _) => actions.Add(action), default));
        var change = (await actions.Single().GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single();
        return (await change.ChangedSolution.GetDocument(document.Id)!.GetTextAsync()).ToString();
    }
}
