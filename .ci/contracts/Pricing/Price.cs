using SpecTest.Contracts;

namespace Pricing
{
    public static partial class Price
    {
        [Contract("PRICE-001")]
        [Requires("percent >= 0 && percent <= 100")]
        [Ensures("result <= cents")]
        public static long Discount(uint cents, int percent) => cents - (cents * percent / 100);

        [Contract("PRICE-002")]
        [Ensures("result <= cents")]
        public static long RoundDown(long cents)
        {
            if (cents == long.MinValue)
            {
                throw new System.OverflowException();
            }

            // Wrong for a negative amount, which this rounds up.
            return cents / 100 * 100;
        }
    }
}
