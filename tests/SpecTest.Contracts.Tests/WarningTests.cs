using System.Globalization;
using SpecTest.Contracts.Tests.Support;

namespace SpecTest.Contracts.Tests;

public class WarningTests
{
    [Theory, Spec("CON-025")]
    [InlineData("xs.Any()", "enumerates 'xs'")]
    [InlineData("result.All(x => x > 0)", "enumerates 'result'")]
    [InlineData("xs?.Count() > 0", "enumerates 'xs'")]
    [InlineData("(from x in xs select x).Any()", "enumerates 'xs'")]
    [InlineData("list.SequenceEqual(xs)", "enumerates 'xs'")]
    [InlineData("string.Join(',', xs) != null", "enumerates 'xs'")]
    [InlineData("old(xs.ToArray()).Length > 0", "enumerates 'xs'")]
    [InlineData("Stored.Contains(1)", "enumerates 'Stored'")]
    [InlineData("AllSmall(xs)", "through C.AllSmall, it enumerates 'items'")]
    [InlineData("stream.ReadByte() >= 0", "reads or moves 'stream'")]
    [InlineData("new System.IO.StreamReader(stream).ReadToEnd() != null", "reads or moves 'stream'")]
    [InlineData("seen.Add(1)", "HashSet.Add, which changes 'seen'")]
    [InlineData("list.All(seen.Add)", "HashSet.Add")]
    [InlineData("queue.TryDequeue(out _)", "Queue.TryDequeue")]
    [InlineData("int.TryParse(text, out count)", "assigns 'count'")]
    [InlineData("System.Threading.Interlocked.Increment(ref count) > 0", "assigns 'count'")]
    [InlineData("list.All(x => { count++; return true; })", "assigns 'count'")]
    [InlineData("Next() > 0", "through C.Next, it assigns 'count'")]
    public async Task A_condition_that_may_change_the_program_is_a_warning(string condition, string said) =>
        Assert.Matches(
            "^STC011 .*" + System.Text.RegularExpressions.Regex.Escape(said),
            Assert.Single(await WarningsOfEnsures(condition)));

    [Theory, Spec("CON-026")]
    [InlineData("seen.SetEquals(old(seen))", "old(seen.ToArray())")]
    [InlineData("list.Count == old(list).Count + 1", "same object as list")]
    [InlineData("old(this).count == count", "same object as this")]
    [InlineData("old(list.Where(x => x > 0)).Any()", "is a view")]
    public async Task An_old_value_that_is_no_copy_is_a_warning(string condition, string said) =>
        Assert.Matches(
            "^STC012 .*" + System.Text.RegularExpressions.Regex.Escape(said),
            Assert.Single(await WarningsOfEnsures(condition)));

    [Theory, Spec("CON-025", "CON-026")]
    [InlineData("xs != null && result != null")]
    [InlineData("list.Where(x => x > 0).Sum() > 0 && text.All(char.IsLetter)")]
    [InlineData("xs is not ICollection<int> all || all.Any()")]
    [InlineData("list.GroupBy(x => x).All(group => group.Count() == 1)")]
    [InlineData("AllSmall(list) && Shown.Any() && Cached.Length > 0")]
    [InlineData("list.All(new HashSet<int>().Add)")]
    [InlineData("stream.CanRead && stream.Length > 0 && queue.Peek() > 0")]
    [InlineData("int.TryParse(text, out var number) && text.Remove(number) != null")]
    [InlineData("list.Count == old(list.Count) && text == old(text) && list.SequenceEqual(old(list.ToArray()))")]
    [InlineData("replaced.Length == old(replaced).Length + 1 && replaced.Except(old(replaced)).Any()")]
    [InlineData("ReferenceEquals(queue, old(queue))")]
    public async Task A_harmless_condition_is_none(string condition) =>
        Assert.Empty(await WarningsOfEnsures(condition));

    [Theory, Spec("CON-027")]
    [InlineData("[method: Requires(\"A < B\")] partial record C(int A, int B);", "'with' expression sets A")]
    [InlineData("partial class C { [Requires(\"a > 0\")] public C(int a) => A = a; public int A { get; init; } }", "object initializer sets A")]
    [InlineData("partial class C { [Requires(\"value > 0\")] public int A { get; set; } = -1; }", "initializer of A")]
    [InlineData("partial class C(int a) { [Requires(\"value > 0\")] public int A { get; set; } = a; }", "initializer of A")]
    [InlineData("interface I { [Requires(\"value > 0\")] int A { get; set; } } partial class C : I { public int A { get; set; } = 0; }", "initializer of A")]
    [InlineData("partial record C([property: Requires(\"value > 0\")] int A);", "initializer of A")]
    public async Task A_way_around_a_precondition_is_a_warning(string source, string said) =>
        Assert.Matches("^STC013 .*" + said, Assert.Single(await WarningsOf(source)));

    [Theory, Spec("CON-027")]
    [InlineData("[Invariant(\"A < B\")] [method: Requires(\"A < B\")] partial record C(int A, int B);")]
    [InlineData("partial record C { [Requires(\"a > 0\")] public C(int a) => A = a; public int A { get; } }")]
    [InlineData("partial class C { [Requires(\"value is > 0 and < 9\")] public int A { get; set; } = 1; }")]
    [InlineData("partial class C { [Requires(\"value != null && value.Length < 9\")] public string A { get; set; } = \"\"; }")]
    [InlineData("partial class C { [Requires(\"value != null\")] public string A { get; set; } = null!; }")]
    public async Task A_precondition_that_nothing_goes_around_is_none(string source) =>
        Assert.Empty(await WarningsOf(source));

    [Fact, Spec("CON-027")]
    public void A_with_expression_checks_the_precondition_of_the_position_that_it_sets() => Assert.Equal("Count > 0", Output.Of(new Project("""
        try { _ = new Batch("a", 1) with { Name = "b" } with { Count = 0 }; } catch (ContractException e) { Console.Write(e.Condition); }
        [method: Requires("Name.Length > 0"), Requires("Count > 0")] partial record Batch(string Name, int Count);
        """)));

    [Theory, Spec("CON-036")]
    [InlineData("\"A-1\""), InlineData("\"A-1\", \"A-2\", \"A-3\", \"A-4\"")]
    public async Task A_link_is_CLS_compliant(string ids) => Assert.Empty(await WarningsOf($$"""
        [assembly: CLSCompliant(true)]
        [Invariant("true")] public partial class C { [Contract({{ids}}), Ensures("result >= old(n)")] public virtual int M(int n) => n; }
        """));

    private static Task<List<string>> WarningsOfEnsures(string condition) => WarningsOf($$"""
        public partial class C {
            protected readonly HashSet<int> seen = [];
            protected Queue<int> queue = [];
            protected int[] replaced = [];
            protected int count;
            protected string cache;
            public IEnumerable<int> Stored { get; init; }
            public IEnumerable<int> Shown => seen;
            public string Cached => cache ??= "a";
            [Ensures("{{condition}}")]
            public IEnumerable<int> M(IEnumerable<int> xs, List<int> list, string text, System.IO.Stream stream) => replaced = [.. replaced, 1];
            protected int Next() => ++count;
            protected static bool AllSmall(IEnumerable<int> items) { var sum = 0; foreach (var item in items) sum += item; return sum < 9; }
        }
        """);

    private static async Task<List<string>> WarningsOf(string source) =>
        (await new Project(source).DiagnoseAsync())
            .ConvertAll(found => $"{found.Id} {found.GetMessage(CultureInfo.InvariantCulture)}");
}
