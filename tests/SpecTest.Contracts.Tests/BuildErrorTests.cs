using System.Globalization;
using SpecTest.Contracts.Tests.Support;

namespace SpecTest.Contracts.Tests;

public class BuildErrorTests
{
    [Theory, Spec("CON-020")]
    [InlineData("Requires(\"m > 0\")", "CS0103")]
    [InlineData("Requires(\"n + 1\")", "CS0029")]
    [InlineData("Requires(\"result > 0\")", "CS0103")]
    [InlineData("Ensures(\"result.Lenght > 0\")", "CS1061")]
    [InlineData("Requires(\"n > 0 &&\\n m > 0 // why\")", "CS0103")]
    [InlineData("Requires(\"n >\")", "STC002")]
    [InlineData("Requires(\"true; } void X() {\")", "STC002")]
    [InlineData("Requires(\" \")", "STC002")]
    [InlineData("Requires(null)", "STC002")]
    [InlineData("Requires(\"(n = 1) > 0\")", "STC002")]
    [InlineData("Requires(\"old(n) > 0\")", "STC002")]
    [InlineData("Requires(\"rest > 0\")", "STC002")]
    [InlineData("Ensures(\"old(text).IsEmpty\")", "STC002")]
    [InlineData("Ensures(\"old(m) > 0\")", "STC002")]
    [InlineData("Ensures(nameof(IsSmall))", "STC002")]
    [InlineData("Requires(nameof(IsBlank))", "STC002")]
    public async Task A_mistake_in_a_condition_is_an_error_on_the_attributes_line(string attribute, string id)
    {
        var project = new Project($$"""
            partial class C {
                [{{attribute}}]
                int M(int n, Span<char> text, out int rest) => rest = n;
                bool IsSmall(int n) => n < 9;
                bool IsBlank(string name) => name == "";
            }
            """);

        var errors = (await project.DiagnoseAsync()).Select(error => (error.Id, Place: error.Location.GetMappedLineSpan())).ToList();

        Assert.Contains(errors, error => error.Id == id);
        Assert.All(errors, error => Assert.Equal(("Code.cs", 1), (Path.GetFileName(error.Place.Path), error.Place.StartLinePosition.Line)));
    }

    [Theory, Spec("CON-021")]
    [InlineData("class C { [Requires(\"true\")] void M() { } }")]
    [InlineData("class C { partial class D { [Requires(\"true\")] void M() { } } }")]
    [InlineData("interface I { [Requires(\"true\")] void M(); } struct C : I { public void M() { } }")]
    [InlineData("class C { [Ensures(\"old(1) > 0\")] public virtual void M() { } } partial class D : C { public override void M() { } }")]
    public async Task A_type_that_needs_checks_must_be_partial(string source) => Assert.StartsWith("STC001 Make 'C' partial", await OnlyError(source));

    [Theory, Spec("CON-022")]
    [InlineData("partial class C { [Ensures(\"true\")] IEnumerable<int> M() { yield break; } }", "iterator")]
    [InlineData("partial class C { [Invariant(\"true\")] async IAsyncEnumerable<int> M() { await Task.Yield(); yield break; } }", "iterator")]
    [InlineData("partial class C { [Ensures(\"true\")] async void M() => await Task.Yield(); }", "Task or ValueTask")]
    [InlineData("partial class C { [Requires(\"true\"), System.Runtime.InteropServices.DllImport(\"c\")] static extern void M(); }", "extern")]
    [InlineData("partial class C { [Requires(\"true\")] partial void M(); }", "no implementation")]
    [InlineData("partial class C { [Requires(\"true\")] ~C() { } }", "finalizer")]
    [InlineData("partial class C { void M() { L(); [Requires(\"true\")] void L() { } } }", "local function")]
    [InlineData("partial class C { Action _a = [Requires(\"true\")] () => { }; }", "lambda")]
    [InlineData("file partial class C { [Requires(\"true\")] void M() { } }", "file-local")]
    [InlineData("ref partial struct C { [Ensures(\"true\")] Task M() => null; }", "ref struct")]
    [InlineData("[Invariant(\"N > 0\")] partial struct C { public int N { get; } }", "no constructor or public member")]
    [InlineData("interface I { [Requires(\"true\")] void M(); } class B { public void M() { } } partial class C : B, I { }", "does not know I")]
    [InlineData("[Invariant(\"true\")] interface I { void M(); } class B { public void M() { } } partial class C : B, I { }", "does not know I")]
    [InlineData("[Invariant(nameof(IsSmall))] partial class C : List<int> { bool IsSmall => Count < 9; }", "reads inherited state")]
    [InlineData("interface I<T> { [Requires(\"true\")] void M<U>() where U : T; } partial class C : I<string> { void I<string>.M<U>() { } }", "constraint 'string'")]
    [InlineData("interface I<T> { [Ensures(\"true\")] T M(); } partial class C : I<Task> { public Task M() => null; }", "returns a task")]
    public async Task A_form_that_cannot_be_checked_is_an_error(string source, string reason) => Assert.Matches($"^STC003 .*{reason}", await OnlyError(source));

    [Theory, Spec("CON-023")]
    [InlineData("partial class C { [Contract(\"A-1\")] void M() { } [Requires(\"true\")] void N() { } }", "STC004")]
    [InlineData("[Contract(\"A-1\")] class C { void M() { } }", "STC004")]
    [InlineData("partial class C { [Contract(\"A-1, A-2\"), Requires(\"true\")] void M() { } }", "STC005")]
    [InlineData("partial class C { [Contract(\"a,b/A-1\"), Requires(\"true\")] void M() { } }", "STC005")]
    [InlineData("partial class C { [Contract, Requires(\"true\")] void M() { } }", "STC005")]
    public async Task A_link_needs_an_id_and_a_condition(string source, string id) => Assert.StartsWith(id, await OnlyError(source));

    [Fact, Spec("CON-024")]
    public async Task An_attribute_without_the_build_step_is_an_error()
    {
        var project = new Project("partial class C { [Requires(\"true\")] void M() { } }") { HasBuildStep = false, HasGenerator = false };

        Assert.Contains("dotnet add package SpecTest.Contracts", await OnlyError(project));
    }

    [Fact, Spec("CON-024")]
    public async Task Inheriting_conditions_that_were_never_compiled_is_an_error()
    {
        using var output = new Output();
        var library = output.Compile(new Project("public interface I { [Requires(\"true\")] void M(); }") { HasGenerator = false });

        var error = await OnlyError(new Project("partial class C : I { public void M() { } }") { Name = "App", Libraries = [library] });

        Assert.Contains("Shop was built without their code", error);
    }

    [Theory, Spec("CON-024")]
    [InlineData("partial class C { [Requires(\"true\")] void M() { } }", false, "C.M has conditions that nothing would check")]
    [InlineData("partial class C { [Ensures(\"true\")] int P => 1; }", false, "C.P has conditions that nothing would check")]
    [InlineData("class C { }", false, "generator of SpecTest.Contracts did not run")]
    [InlineData("interface I { [Requires(\"true\")] void M(); } class C : I { public void M() { } }", true, "must be partial")]
    public void The_weaver_fails_on_a_condition_with_no_generated_check(string source, bool hasGenerator, string message)
    {
        using var output = new Output();

        var error = Assert.Throws<Weaver.WeaveException>(() => output.Build(new Project(source) { HasGenerator = hasGenerator }));

        Assert.Contains(message, error.Message);
    }

    private static Task<string> OnlyError(string source) => OnlyError(new Project(source));

    private static async Task<string> OnlyError(Project project) =>
        Assert.Single((await project.DiagnoseAsync()).Select(error => $"{error.Id} {error.GetMessage(CultureInfo.InvariantCulture)}"));
}
