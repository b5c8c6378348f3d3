using SpecTest.Analyzers.Tests.Support;

namespace SpecTest.Analyzers.Tests;

public class MisuseTests
{
    [Theory, Spec("LINT-021")]
    [InlineData("STM001", """[PropertyTest("PAY")] public bool Holds_for_all(int price) => new Cart().Total == 0;""")]
    [InlineData("STM001", """[Fact, Spec("PAY-001", "")] public void Adds_up() { Assert.Equal(5, Cart.Of(5).Total); }""")]
    [InlineData("STM002", "[PropertyTest] public int Adds_up(int price) => Cart.Of(price).Total;")]
    [InlineData("STM002", """[Fact, Spec("PAY-001")] public async void Adds_up() { Assert.Equal(5, Cart.Of(5).Total); }""")]
    [InlineData("STM003", """[PropertyTest] public bool Holds_for_all([From("Missing")] int price) => new Cart().Total == 0;""")]
    [InlineData("STM003", "Strategy<int> Prices => Strategy.Integers(); [PropertyTest] public bool Holds_for_all([From(nameof(Prices))] int price) => new Cart().Total == 0;")]
    [InlineData("STM003", "static Strategy<int> Prices => Strategy.Integers(); [PropertyTest] public bool Holds_for_all([From(nameof(Prices))] long price) => new Cart().Total == 0;")]
    [InlineData("STM003", "static int[] Prices => [1]; [PropertyTest] public bool Holds_for_all([From(nameof(Prices))] int price) => new Cart().Total == 0;")]
    [InlineData("STM004", "[PropertyTest, Example(1, 2)] public bool Holds_for_all(int price) => new Cart().Total == 0;")]
    [InlineData("STM004", """[PropertyTest, Example("many")] public bool Holds_for_all(int price) => new Cart().Total == 0;""")]
    [InlineData("STM004", "[PropertyTest, Example(1.5)] public bool Holds_for_all(int price) => new Cart().Total == 0;")]
    [InlineData("STM004", "[PropertyTest, Example(null)] public bool Holds_for_all(string name) => new Cart().Total == 0;")]
    [InlineData("STM004", "[PropertyTest, Example(1)] public bool Holds_for_all(string name) => new Cart().Total == 0;")]
    [InlineData("STM004", """[PropertyTest, Example("Huge")] public bool Holds_for_all(Size size) => new Cart().Total == 0;""")]
    [InlineData("STM004", "[PropertyTest, Example(new[] { 300 }, 1)] public bool Holds_for_all(byte[] prices, int count) => new Cart().Total == 0;")]
    [InlineData("STM004", "[Fact, Example(1)] public void Adds_up() { Assert.Equal(5, Cart.Of(5).Total); }")]
    [InlineData("STM005", "[PropertyTest] public bool Holds_for_all([Ge(5), Le(4)] double price) => new Cart().Total == 0;")]
    [InlineData("STM005", "[PropertyTest] public bool Holds_for_all([Lt(0)] uint price) => new Cart().Total == 0;")]
    [InlineData("STM005", "[PropertyTest] public bool Holds_for_all([Range(1, 9), MultipleOf(10)] int price) => new Cart().Total == 0;")]
    [InlineData("STM005", "[PropertyTest] public bool Holds_for_all([MinLength(5), MaxLength(4)] string name) => new Cart().Total == 0;")]
    [InlineData("STM005", "[PropertyTest] public bool Holds_for_all([Ge(1)] string name) => new Cart().Total == 0;")]
    [InlineData("STM005", "[PropertyTest] public bool Holds_for_all([Finite] int price) => new Cart().Total == 0;")]
    [InlineData("STM005", "", "record Order([property: Gt(5), Lt(5)] decimal Total);")]
    [InlineData("STM007", "[PropertyTest] public bool Holds_for_all(int price) => Cart.Of(new Random(1).Next()).Total > 0;")]
    [InlineData("STM007", "static readonly Random Dice = new(); static int Roll() => Dice.Next(); [PropertyTest] public bool Holds_for_all(int price) => Cart.Of(Roll()).Total > 0;")]
    [InlineData("STM007", "static Strategy<int> Prices => Strategy.Integers().Select(price => price + Random.Shared.Next());")]
    [InlineData("STM007", "[Fact] public void Adds_up_prices() => Property.Check(Strategy.Integers(), price => Cart.Of(Random.Shared.Next()).Total > 0);")]
    public void Misuse_is_reported(string expected, string members, string beside = "") =>
        Assert.Equal(expected, Sample.Of(members, beside).Findings());

    [Theory, Spec("LINT-021")]
    [InlineData("""[PropertyTest("002-billing/FR-001", "nfr-1.2", MaxExamples = 5)] public bool Holds_for_all(int price) => new Cart().Total == 0;""")]
    [InlineData("static Strategy<int> Prices() => Strategy.Integers(); [PropertyTest] public bool Holds_for_all([From(nameof(Prices))] int? one, [From(nameof(Prices))] object other) => new Cart().Total == 0;")]
    [InlineData("[PropertyTest] public bool Holds_for_all([From(typeof(Lists), nameof(Lists.Prices))] IEnumerable<int> prices) => new Cart().Total == 0;", "static class Lists { public static Strategy<List<int>> Prices => Strategy.Lists(Strategy.Integers()); }")]
    [InlineData("", """public abstract class Suite { [PropertyTest] public bool Holds_for_all([From("Prices")] int price) => new Cart().Total == 0; }""")]
    [InlineData("""[PropertyTest, Example(1, 0.1, "2030-01-01", "00000000-0000-0000-0000-000000000000", "Large", null)] public bool Holds_for_all(long cents, decimal rate, DateTime day, Guid id, Size size, string? name) => new Cart().Total == 0;""")]
    [InlineData("""[PropertyTest, Example("a", "b")] public bool Holds_for_all(string[] names) => new Cart().Total == 0;""")]
    [InlineData("[PropertyTest, Example(1, 2, 3)] public bool Holds_for_all(List<int> prices) => new Cart().Total == 0;")]
    [InlineData("""[PropertyTest, Example(new object[] { 1, "a" }, Size.Small)] public bool Holds_for_all((int, string) pair, Size size) => new Cart().Total == 0;""")]
    [InlineData("""[PropertyTest] public bool Holds_for_all([Gt(1), Lt(2)] double rate, [Ge(5), Le(5)] int count, [Le(1e30)] long cents, [Ge("2030-01-01")] DateTime day, [Ge(0.5), Le("2.5")] decimal tax) => new Cart().Total == 0;""")]
    [InlineData("[PropertyTest] public bool Holds_for_all(int seed) => Cart.Of(new Random(seed).Next()).Total >= 0;")]
    [InlineData("[Fact] public void Adds_up_prices() => Assert.True(Cart.Of(new Random(1).Next()).Total >= 0);")]
    [InlineData("", "class Bank { [Rule] public int Open() => 1; [Rule] public void Close([From(nameof(Open))] int account) { } }")]
    public void What_the_engine_accepts_is_left_alone(string members, string beside = "") =>
        Assert.Equal("", Sample.Of(members, beside).Findings());

    [Theory, Spec("LINT-021")]
    [InlineData("STM002", "public bool Holds_for_all(int price) => Cart.Of(price).Total == price;")]
    [InlineData("STM002", "public static void Holds_for_all(int price) => Assert.AreEqual(price, Cart.Of(price).Total);")]
    [InlineData("", "public void Holds_for_all(int price) => Assert.AreEqual(price, Cart.Of(price).Total);")]
    public void A_property_that_MSTest_refuses_is_reported(string expected, string method) => Assert.Equal(expected, Sample.In(
        "Microsoft.VisualStudio.TestTools.UnitTesting",
        $"namespace SpecTest {{ class PropertyTestAttribute : TestMethodAttribute; }} [TestClass] public class CartTests {{ [PropertyTest] {method} }}").Findings());

    [Theory, Spec("LINT-010")]
    [InlineData("STM006", """[Spec("PAY-001")] public void Adds_up() { Assert.Equal(5, Cart.Of(5).Total); }""")]
    [InlineData("STM006", "", """[Spec("PAY-001")] public class Samples { }""")]
    public void A_link_from_what_no_runner_executes_is_reported(string expected, string members, string beside = "") =>
        Assert.Equal(expected, Sample.Of(members, beside).Findings());

    [Theory, Spec("LINT-010")]
    [InlineData("", """[Spec("PAY-001")] public class Area { public class Totals { [Fact] public void Adds_up_prices() { Assert.Equal(5, Cart.Of(5).Total); } } }""")]
    [InlineData("", """[Spec("PAY-001")] public class Area { } public class Totals : Area { [Fact] public void Adds_up_prices() { Assert.Equal(5, Cart.Of(5).Total); } }""")]
    public void A_link_that_tests_inherit_is_left_alone(string members, string beside = "") =>
        Assert.Equal("", Sample.Of(members, beside).Findings());
}
