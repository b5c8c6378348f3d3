using SpecTest.Printing;
using SpecTest.Tests.Printing.Support;
using static SpecTest.Tests.Printing.Support.Pasting;

namespace SpecTest.Tests.Printing;

public class ObjectPrintingTests
{
    [Fact, Spec("PRINT-006")]
    public void Tuples_and_pairs_paste_with_the_type_of_each_part()
    {
        object[] values =
        [
            ((byte)1, (string?)null), ((int?)-1, (Access?)(Access.Read | Access.Write), (Shape)new Dot(), (object)1), (new List<int> { 1 }, (IList<int>)[2]),
            (1, 2, 3, 4, 5, 6, 7, 8L, "9"), (1, 2, 3, 4, 5, 6, 7, 8), ((1, 2), ((short, int)?)(3, 4)), ValueTuple.Create(1), default(ValueTuple),
            Tuple.Create(1, "a"), Tuple.Create(1, 2, 3, 4, 5, 6, 7, 8), KeyValuePair.Create("a", new[] { 1 }), ((Half?)(Half)(-1), (sbyte?)-1),
        ];

        var mismatches = Mismatches(values);

        Assert.Empty(mismatches);
    }

    [Fact, Spec("PRINT-006")]
    public void Nullables_and_anonymous_objects_paste_as_themselves()
    {
        var mismatches = MismatchesAs(
            As<int?>(null), As<byte?>(1), As<(int, byte[])?>((1, [2])), As<object>(new { }), As<object>(new[] { new { A = 1 } }), As<object>(new[] { new { A = 1 } }.ToList()),
            As<object>(new { @class = (byte)1, Name = (string?)null, Inner = new { Items = new List<int> { 1 } } }));

        Assert.Empty(mismatches);
    }

    [Fact, Spec("PRINT-007")]
    public void Records_classes_and_structs_paste_as_themselves()
    {
        object[] values =
        [
            new Drawing("a", [new Circle(1), new Dot()], Color.Red) { Layer = 0 }, new Point(1, -2), new Size { Width = 3 }, new Box<object?>(null),
            new Box<Box<byte>?>(null), new Box<Box<byte>>(new(1)), new Account("a") { Owner = "b", Note = null, History = { new[] { 1 } }, Limits = { ["day"] = 2 } },
            new Account("a") { Owner = "a" }, new Email("a@example.com"), new Secretive(1, [2]), new Basket(1, 2), new Overloaded((byte)1), Money.FromCents(5),
            Currency.Euro, new Outer<int>.Inner<string>(1, "a"), new DigitCollection(7), new Node { Left = new Node() },
        ];

        var mismatches = Mismatches(values);

        Assert.Empty(mismatches);
    }

    [Fact, Spec("PRINT-009")]
    public void State_that_no_expression_sets_is_shown_in_a_comment()
    {
        var printed = CSharpPrinter.Print(new Counter().Incremented(), typeof(Counter));

        Assert.Equal("new Counter() /* this code does not rebuild Count = 1 */", printed);
    }

    [Fact, Spec("PRINT-009")]
    public void An_object_that_cannot_be_created_is_described_in_a_comment_that_its_text_cannot_close()
    {
        var printed = CSharpPrinter.Print(Currency.Parse("*/\n"), typeof(Currency));

        Assert.Equal("""default /* not code, only its contents: Currency { Code = "*\u002F\n" } */""", printed);
    }

    [Fact, Spec("PRINT-011")]
    public void Only_the_parts_that_do_not_fit_break_over_lines()
    {
        var drawing = new Drawing("a", [.. Enumerable.Repeat(new Circle(1), 4)]);

        var printed = CSharpPrinter.Print(new Dictionary<int, Drawing> { [1] = drawing }, typeof(object));

        Assert.Equal(
            """
            new Dictionary<int, Drawing>
            {
                [1] = new Drawing(
                    Title: "a",
                    Shapes: [
                        new Circle(Radius: 1.0),
                        new Circle(Radius: 1.0),
                        new Circle(Radius: 1.0),
                        new Circle(Radius: 1.0),
                    ],
                    Tint: null) { Layer = 7 },
            }
            """,
            printed);
    }

    [Fact, Spec("PRINT-012")]
    public void A_call_has_one_named_argument_a_line()
    {
        var printed = CSharpPrinter.PrintCall("Split", [("cents", typeof(long), 1L), ("params", typeof(int[]), new[] { 2 })]);

        Assert.Equal("Split(\n    cents: 1L,\n    @params: [2])", printed);
    }

    [Fact, Spec("PRINT-015")]
    public void A_function_prints_itself_at_the_indentation_of_its_argument()
    {
        var printed = CSharpPrinter.PrintCall("Map", [("f", typeof(Func<int, int>), new Func<int, int>(new Doubler().Invoke))]);

        Assert.Equal("Map(\n    f: x =>\n        x * 2)", printed);
    }

    [Fact, Spec("PRINT-015")]
    public void Functions_paste_where_only_an_object_is_expected()
    {
        Func<int, int>[] functions = [new Doubler().Invoke, Math.Abs];

        var pasted = Evaluate([.. functions.Select(function => (typeof(object), CSharpPrinter.Print(function, typeof(object))))]);

        Assert.Equal([-6, 3], pasted.Select(function => ((Func<int, int>)function!)(-3)));
    }

    private sealed class Doubler : IPrintsAsCSharp
    {
        private readonly int _factor = 2;

        public int Invoke(int x) => x * _factor;

        public string ToCSharp() => "x =>\n    x * 2";
    }
}
