using SpecTest.Tool.Discovery.Metadata;

namespace SpecTest.Tool.Execution;

internal sealed class Xunit2(VsTestRunner vsTest) : ITestFramework
{
    private const string Fact = "Xunit.FactAttribute";

    public string Name => "xunit 2";

    public bool IsUsedBy(TestTarget target) =>
        OutputHas(target, "xunit.core.dll") || target.Packages.Intersect(["xunit", "xunit.core"], StringComparer.OrdinalIgnoreCase).Any();

    // Microsoft.NET.Test.Sdk brings the test host to .NET, and only the coverage shim to .NET Framework.
    public string? MissingPackage(TestTarget target) =>
        !OutputHas(target, "testhost.dll") && !OutputHas(target, "Microsoft.VisualStudio.CodeCoverage.Shim.dll") ? "Microsoft.NET.Test.Sdk"
        : !OutputHas(target, "xunit.runner.visualstudio*.dll") ? "xunit.runner.visualstudio"
        : null;

    public ITestRunner RunnerFor(TestTarget target) => vsTest;

    public bool IsTestClass(TypeView type) => type.IsExported && !type.IsAbstract;

    public bool IsTestAttribute(string name) => name is Fact or "Xunit.TheoryAttribute";

    public bool GivesOneResult(string name) => name == Fact;

    private static bool OutputHas(TestTarget target, string pattern) =>
        Directory.EnumerateFiles(Path.GetDirectoryName(target.Assembly)!, pattern).Any();
}
