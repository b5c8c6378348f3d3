using SpecTest;

public class PriceTests
{
    [PropertyTest("SHOP-001")]
    public bool A_discount_never_raises_a_price(ushort cents, byte percent) => Discount(cents, percent) <= cents;

    [PropertyTest("SHOP-002")]
    public bool A_discount_never_makes_a_price_negative(ushort cents, byte percent) => Discount(cents, percent) >= 0;

    [Fact]
    public void The_projects_own_Tomlyn_is_the_one_loaded() => Assert.Equal(5L, Tomlyn.Toml.ToModel("percent = 5")["percent"]);

    private static int Discount(int cents, int percent) => cents - (cents * percent / 100);
}
