using SpecTest;

public class PriceTests
{
    [PropertyTest("SHOP-001")]
    public bool A_discount_never_raises_a_price(ushort cents, byte percent) => Discount(cents, percent) <= cents;

    [PropertyTest("SHOP-002")]
    public bool A_discount_never_makes_a_price_negative(ushort cents, byte percent) => Discount(cents, percent) >= 0;

    private static int Discount(int cents, int percent) => cents - (cents * percent / 100);
}
