using SpecTest.Contracts.Tests.Support;

namespace SpecTest.Contracts.Tests;

public partial class MessageTests
{
    public static TheoryData<object?, string> Values => new()
    {
        { null, "null" },
        { 1.5m, "1.5m" },
        { -0.0, "-0d" },
        { float.NaN, "float.NaN" },
        { '\'', @"'\''" },
        { "a\"\n\u202E", @"""a\""\n\u202E""" },
        { FileShare.Read | FileShare.Delete, "FileShare.Read | FileShare.Delete" },
        { (DayOfWeek)9, "(DayOfWeek)(9)" },
        { new DateTime(2020, 1, 2), "2020-01-02T00:00:00.0000000" },
    };

    [Fact, Spec("CON-010")]
    public void A_violation_tells_all_about_the_call()
    {
        var printed = Output.Of(new Project("""
            try { Money.Split(1, 2); }
            catch (ContractException e) { Console.Write($"{e.Message}|{e.Kind}|{e.Method}|{string.Join(",", e.Ids)}|{string.Join(",", e.Arguments)}|{e.Result}"); }
            static partial class Money {
                [Contract("PAY-001", "PAY-002"), Ensures("result.Sum() == cents")]
                public static long[] Split(long cents, int parts) => new long[parts];
            }
            """));

        Assert.Equal(
            "Contract violated in Money.Split: ensures result.Sum() == cents (cents = 1L, parts = 2, result = [0L, 0L])"
            + "|Postcondition|Money.Split|PAY-001,PAY-002|[cents, 1],[parts, 2]|System.Int64[]",
            printed);
    }

    [Theory, Spec("CON-011")]
    [MemberData(nameof(Values))]
    public void A_value_is_shown_on_one_line(object? value, string expected) => Assert.EndsWith($"(value = {expected})", Shown(value));

    [Fact, Spec("CON-011")]
    public void A_long_collection_is_cut() => Assert.EndsWith("18, 19, ...])", Shown(Enumerable.Range(0, 1000).ToHashSet()));

    [Fact, Spec("CON-011")]
    public void A_long_text_is_cut() => Assert.InRange(Shown(new string('a', 10_000)).Length, 200, 300);

    [Fact, Spec("CON-011")]
    public void A_collection_that_holds_itself_is_cut()
    {
        List<object> loop = [];
        loop.Add(loop);

        Assert.EndsWith("[[[[...]]]])", Shown(loop));
    }

    [Fact, Spec("CON-011")]
    public void A_lazy_sequence_is_not_run()
    {
        var runs = 0;

        _ = Shown(Enumerable.Range(0, 3).Select(_ => runs++));

        Assert.Equal(0, runs);
    }

    [Fact, Spec("CON-011")]
    public void A_value_that_throws_when_shown_does_not_hide_the_violation() => Assert.EndsWith("<Shy threw FormatException>)", Shown(new Shy()));

    [Fact, Spec("CON-011")]
    public void A_value_is_shown_alike_in_every_culture() => Assert.Equal("(1.5, 2))", Output.Of(new Project("""
        var culture = (System.Globalization.CultureInfo)System.Globalization.CultureInfo.InvariantCulture.Clone();
        culture.NumberFormat.NumberDecimalSeparator = ",";
        System.Globalization.CultureInfo.CurrentCulture = culture;
        try { C.M((1.5, 2)); } catch (ContractException e) { Console.Write(e.Message.Split(" = ")[1]); }
        static partial class C { [Requires("false")] public static void M(object value) { } }
        """)));

    [Fact, Spec("CON-012")]
    public void A_condition_can_hide_values_even_from_its_cause() => Assert.Equal(
        "Contract violated in MessageTests.Unlock: requires int.Parse(pin) > 0; the condition threw FormatException", Violation.Of(() => Unlock("secret")).Message);

    [Fact, Spec("CON-012")]
    public void A_switch_hides_all_values() => Assert.Equal("Contract violated in C.M: requires n > 0", Output.Of(new Project("""
        AppContext.SetSwitch("SpecTest.Contracts.HideValues", true);
        try { C.M(0); } catch (ContractException e) { Console.Write(e.Message); }
        static partial class C { [Requires("n > 0")] public static void M(int n) { } }
        """)));

    private static string Shown(object? value) => Violation.Of(() => Refuse(value)).Message;

    [Requires("false")]
    private static void Refuse(object? value) => GC.KeepAlive(value);

    [Requires("int.Parse(pin) > 0", HideValues = true)]
    private static void Unlock(string pin) => GC.KeepAlive(pin);

    private sealed class Shy
    {
        public override string ToString() => throw new FormatException();
    }
}
