using System.Security;

namespace SpecTest.Tool.Tests.Support;

/// <summary>Real xunit projects with flawed tests, of which one has the analyzers and one knows nothing of SpecTest.</summary>
internal static class LintedProject
{
    public static TempFolder WithoutThePackage(string members, params (string Name, string Text)[] others) => new(
    [
        ("spec-test.toml", ""),
        ("shop/Shop.csproj", """<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net10.0</TargetFramework><NuGetAudit>false</NuGetAudit></PropertyGroup></Project>"""),
        ("shop/Cart.cs", "public class Cart { public int Total => 0; }"),
        ("tests/Shop.Tests.csproj", string.Join('\n', SampleProject.ProjectFile("""<ProjectReference Include="../shop/Shop.csproj" />""").Split('\n').Where(line => !line.Contains("<Reference ")))),
        ("tests/Cart Tests.cs", $"using Xunit;\npublic partial class CartTests {{\n{members}\n}}"),
        .. others,
    ]);

    public static TempFolder WithTheAnalyzers(string specs, string members) => new(
        ("spec-test.toml", ""),
        ("specs/cart.md", specs),
        ("tests/Shop.Tests.csproj", SampleProject.ProjectFile($"""<Analyzer Include="{SecurityElement.Escape(AppContext.BaseDirectory)}SpecTest.Analyzers.dll" />""")),
        ("tests/CartTests.cs", $"using SpecTest;\nusing Xunit;\nnamespace Shop;\npublic class CartTests {{\n{members}\n}}"));
}
