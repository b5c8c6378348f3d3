using Mono.Cecil;
using SpecTest.Contracts.Tests.Support;

namespace SpecTest.Contracts.Tests;

public class EvidenceTests
{
    [Theory, Spec("CON-030", "CON-032")]
    [InlineData(true)]
    [InlineData(false)]
    public void The_manifest_lists_each_member_with_its_own_and_inherited_ids(bool hasChecks)
    {
        var project = new Project("""
            namespace N;
            [Contract("A-1")] interface I { [Contract("A-2"), Requires("n > 0")] void M(int n); }
            [Contract("b/A-3"), Invariant("true")] partial class C : I {
                [Contract("A-4")] public void M(int n) { }
                void Unchecked() { }
            }
            """);

        var entries = Manifest(project with { HasChecks = hasChecks });

        Assert.Equal(
            ["1\tM:N.I.M(System.Int32)\tI.M\tA-2,A-1\tsrc/Code.cs\t", "1\tM:N.C.M(System.Int32)\tC.M\tA-4,b/A-3,A-2,A-1\tsrc/Code.cs\t", "1\tM:N.C.#ctor\tC.C\tb/A-3\tsrc/Code.cs\t"],
            entries);
    }

    [Theory, Spec("CON-031")]
    [InlineData("[Requires(\"n > 0\")] static int M(int n) => n;", 2)]
    [InlineData("[Requires(\"n > 0\"), Ensures(\"result > 0\")] static int M(int n) => n;", 2)]
    [InlineData("[Requires(\"n > 0\")] static int M(int n) => throw new Exception();", 2)]
    [InlineData("[Requires(\"n > 0\"), Ensures(\"result > 0\")] static int M(int n) => 1 / (2 - n);", 1)]
    [InlineData("[Ensures(\"result == M(n)\")] static int M(int n) => n;", 3)]
    [InlineData("[Ensures(\"result > 1\")] static Task<int> M(int n) => Task.FromResult(n);", 1)]
    public void A_call_counts_once_when_it_has_met_all_its_conditions(string method, long expected)
    {
        using var output = new Output();
        var program = new Project($$"""partial class C { {{method}} static void Main() { for (var n = 0; n < 3; n++) { try { M(n); } catch { } } } }""");

        output.Run(program, journal: output.Folder);

        Assert.Equal(expected, BitConverter.ToInt64(File.ReadAllBytes(Directory.GetFiles(output.Folder, "*.counts").Single())));
    }

    private static List<string> Manifest(Project project)
    {
        using var output = new Output();
        using var assembly = AssemblyDefinition.ReadAssembly(output.Build(project));
        return [.. assembly.CustomAttributes.Where(IsEntry).Select(attribute => (string)attribute.ConstructorArguments[1].Value)];
    }

    private static bool IsEntry(CustomAttribute attribute) =>
        attribute.AttributeType.Name == "AssemblyMetadataAttribute" && attribute.ConstructorArguments[0].Value is "SpecTest.Contract";
}
