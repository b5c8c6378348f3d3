using SpecTest.Tool.Discovery;
using SpecTest.Tool.Execution.Frameworks;
using SpecTest.Tool.Tests.Support;

namespace SpecTest.Tool.Tests.Execution;

public class FrameworkTests
{
    private const string Attributes = """
        namespace NUnit.Framework { public class TestAttribute : Attribute; public class TestFixtureAttribute : Attribute; public class ExplicitAttribute : Attribute; }
        namespace NUnit.Framework.Interfaces { public interface ISimpleTestBuilder; }
        namespace TUnit.Core { public class TestAttribute : Attribute; public class InheritsTestsAttribute : Attribute; }
        namespace TUnit.Core { public class DynamicTestBuilderAttribute : Attribute; }
        namespace Microsoft.VisualStudio.TestTools.UnitTesting { public class TestMethodAttribute : Attribute; public class TestClassAttribute : Attribute; }
        """;

    [Theory, Spec("TOOL-028")]
    [InlineData("xunit", "xunit 2")]
    [InlineData("xunit.v3.mtp-off", "xunit.v3")]
    [InlineData("nunit", "NUnit")]
    [InlineData("MSTest.TestFramework", "MSTest")]
    [InlineData("TUnit", "TUnit")]
    [InlineData("TUnit.Assertions", null)]
    public void The_framework_is_told_by_its_package(string package, string? name) => Assert.Equal(name, TestFramework.Of(Samples.Target with { Packages = [package] })?.Name);

    [Theory, Spec("TOOL-028")]
    [InlineData("NUnit", "using NUnit.Framework; class A { [Test] public void M() { } } class B<T> : A; [TestFixture] class C<T> : A;", "A C`1")]
    [InlineData("NUnit", "class OwnAttribute : Attribute, NUnit.Framework.Interfaces.ISimpleTestBuilder; class A { [Own] public void M() { } }", "A")]
    [InlineData("TUnit", "using TUnit.Core; class A { [Test] public void M() { } } class B : A; [InheritsTests] class C : A;", "A C")]
    [InlineData("MSTest", "using Microsoft.VisualStudio.TestTools.UnitTesting; public class A { [TestMethod] public void M() { } } [TestClass] public class B : A; [TestClass] class C : A;", "B")]
    public void Each_framework_has_its_own_test_classes(string framework, string source, string classes) =>
        Assert.Equal(classes, string.Join(' ', Compiled.Discover(source, Attributes, Named(framework)).Tests.Select(test => test.Name.Class)));

    [Fact, Spec("TOOL-029")]
    public void A_test_is_explicit_by_its_method_or_its_class()
    {
        var contents = Compiled.Discover(
            "using NUnit.Framework; class A { [Test, Explicit] public void M() { } [Test] public void N() { } } [Explicit] class B { [Test] public void O() { } }",
            Attributes,
            Named("NUnit"));

        Assert.Equal(["A.M", "B.O"], contents.Tests.Where(test => test.IsExplicit).Select(test => test.Name.Full));
    }

    [Theory, Spec("TOOL-028")]
    [InlineData("[NUnit.Framework.Test]", true)]
    [InlineData("[PropertyTest]", false)]
    public void A_project_is_refused_when_it_also_has_tests_of_a_second_framework(string attribute, bool refused)
    {
        using var folder = new TempFolder(("NUnit3.TestAdapter.dll", ""), ("nunit.framework.dll", ""));
        var target = Compiled.Build(folder, $"public class A {{ [Fact] public void M() {{ }} {attribute} public void N() {{ }} }}", Attributes);

        var problem = OtherSources.RefuseSecondFramework(target, Named("xunit 2"), TestFinder.Read(target.Assembly, Named("xunit 2")));

        Assert.Equal(refused, problem?.Message.Contains("both xunit 2 and NUnit, such as A.N") ?? false);
    }

    [Theory, Spec("SCALE-010")]
    [InlineData("xunit 2", "", "Other.dll", false)]
    [InlineData("xunit 2", "", "Other.TestAdapter.dll", true)]
    [InlineData("TUnit", "class A { [TUnit.Core.DynamicTestBuilder] void Build() { } }", "Other.dll", true)]
    public void An_extension_or_a_second_adapter_may_add_tests(string framework, string source, string file, bool may)
    {
        using var folder = new TempFolder(("xunit.runner.visualstudio.testadapter.dll", ""), (file, ""));
        var target = Compiled.Build(folder, source, Attributes);

        Assert.Equal(may, OtherSources.MayAddTests(target, TestFinder.Read(target.Assembly, Named(framework))));
    }

    [Fact, Spec("HYP-070")]
    public void Properties_of_another_frameworks_adapter_give_the_lines_that_swap_it()
    {
        var contents = Compiled.Discover("public class C { [PropertyTest] public void M(int x) { } }", framework: Named("NUnit"));

        var advice = AdapterAdvice.ForAdapters(Samples.Root, Samples.Target, Named("NUnit"), contents.Adapters);

        Assert.Matches(@"dotnet remove package SpecTest\.Xunit\n +dotnet add package SpecTest\.NUnit --version", advice?.Message);
    }

    [Theory, Spec("HYP-070")]
    [InlineData("MSTest", "CS0246: The type or namespace name 'PropertyTestAttribute' could not be found", true)]
    [InlineData("MSTest SpecTest.NUnit", "CS0012: The type 'X' is defined in an assembly that is not referenced", true)]
    [InlineData("MSTest", "CS0246: The type or namespace name 'Specimen' could not be found", false)]
    [InlineData("MSTest SpecTest.MSTest", "CS0246: The type or namespace name 'PropertyTest' could not be found", false)]
    public void A_build_error_names_the_adapter_only_when_that_would_mend_it(string packages, string error, bool advised) => Assert.Equal(
        advised,
        AdapterAdvice.ForBuildErrors(Samples.Root, Samples.Target with { Packages = packages.Split(' ') }, [error])?.Message.Contains("dotnet add package SpecTest.MSTest") ?? false);

    private static TestFramework Named(string name) => TestFramework.All.Single(framework => framework.Name == name);
}
