using System.Reflection;
using System.Reflection.PortableExecutable;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using SpecTest.Contracts.Tests.Support;

namespace SpecTest.Contracts.Tests;

public class BuildTests
{
    private const string Program = """
        interface ISized { int Size { get; } [Ensures("Size > old(Size)")] Task Grow(); }
        [Invariant("Size >= 0")] partial class Pile : ISized { public int Size { get; private set; }
            public async Task Grow() { await Task.Yield(); Size++; } }
        partial class C {
            [Requires("n >= 0")]
            [Ensures("result > 1")]
            public int M(int n) {
                const decimal Unit = 1m;
                if (n == 0) throw new FormatException();
                return (int)(n * Unit);
            }
            static void Main() {
                new Pile().Grow().Wait();
                for (var n = -1; n < 3; n++) { try { new C().M(n); } catch (Exception e) { Console.Write(e.StackTrace.Split('\n')[0].Trim() + ";"); } }
            }
        }
        """;

    [Theory, Spec("CON-034")]
    [InlineData(DebugInformationFormat.PortablePdb, false)]
    [InlineData(DebugInformationFormat.PortablePdb, true)]
    [InlineData(DebugInformationFormat.Embedded, true)]
    public void Stack_traces_point_at_the_condition_or_the_statement_that_threw(DebugInformationFormat symbols, bool isOptimised)
    {
        using var output = new Output();

        var printed = output.Run(new Project(Program) { IsOptimised = isOptimised, MapsPaths = true, Language = LanguageVersion.CSharp7_3 }, symbols);

        Assert.Equal(Frame(5) + Frame(9) + Frame(6), printed);
    }

    [Fact, Spec("CON-032")]
    public void Without_the_checks_no_hook_is_generated() =>
        Assert.Empty(new Project(Program) { HasChecks = false }.Compile().Compilation.GetSymbolsWithName(name => name.StartsWith(Protocol.Enter, StringComparison.Ordinal)));

    [Theory, Spec("CON-033")]
    [InlineData(DebugInformationFormat.PortablePdb)]
    [InlineData(DebugInformationFormat.Embedded)]
    public void The_same_source_gives_the_same_files_in_another_folder(DebugInformationFormat symbols) => Assert.Equal(BuiltFiles(symbols), BuiltFiles(symbols));

    [Fact, Spec("CON-033")]
    public void Weaving_again_changes_nothing()
    {
        using var output = new Output();
        var path = output.Build(new Project(Program));
        var once = File.ReadAllBytes(path);

        Output.Weave(path, new Project(Program));

        Assert.Equal(once, File.ReadAllBytes(path));
    }

    [Fact, Spec("CON-034")]
    public void A_strong_named_assembly_is_signed_again()
    {
        using var output = new Output();

        var path = output.Build(Signed());

        Assert.Equal(typeof(RequiresAttribute).Assembly.GetName().GetPublicKey(), AssemblyName.GetAssemblyName(path).GetPublicKey());
        Assert.Contains(Signature(path), value => value != 0);
    }

    [Fact, Spec("CON-034")]
    public void A_strong_named_assembly_with_no_key_file_fails_the_build()
    {
        using var output = new Output();
        var path = output.Compile(Signed());

        Assert.Contains(".snk", Assert.Throws<Weaver.WeaveException>(() => Output.Weave(path, new Project(Program))).Message);
    }

    [Fact, Spec("CON-035")]
    public void Passing_checks_allocate_nothing() => Assert.Equal("0", Output.Of(new Project("""
        var counter = default(Counter);
        counter.Add(1, "a");
        var before = GC.GetAllocatedBytesForCurrentThread();
        for (var i = 0; i < 100; i++) counter.Add(1, "a");
        Console.Write(GC.GetAllocatedBytesForCurrentThread() - before);
        interface ICounter { int Total { get; } [Ensures("Total == old(Total) + n")] void Add(int n, ReadOnlySpan<char> note); }
        [Invariant("Total >= 0")] partial struct Counter : ICounter {
            public int Total { get; set; }
            [Requires("n > 0 && note[0] == 'a'")] public void Add(int n, ReadOnlySpan<char> note) => Total += n;
        }
        """)));

    private static string Frame(int line) => $"at C.M(Int32 n) in /_/src/Code.cs:line {line};";

    private static Project Signed() => new(Program) { KeyFile = Path.Combine(AppContext.BaseDirectory, "SpecTest.Contracts.snk") };

    private static List<byte[]> BuiltFiles(DebugInformationFormat symbols)
    {
        using var output = new Output();
        output.Build(new Project(Program) { Folder = output.Folder, MapsPaths = true }, symbols);
        return [.. Directory.GetFiles(output.Folder).Order().Select(File.ReadAllBytes)];
    }

    private static byte[] Signature(string path)
    {
        using var image = new PEReader(File.OpenRead(path));
        var place = image.PEHeaders.CorHeader!.StrongNameSignatureDirectory;
        return [.. image.GetSectionData(place.RelativeVirtualAddress).GetContent(0, place.Size)];
    }
}
