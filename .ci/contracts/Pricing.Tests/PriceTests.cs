using System;
using Pricing;
using SpecTest;
using SpecTest.Contracts;
using Xunit;

public class PriceTests
{
    [Fact]
    public void Discount_keeps_its_contract() => Property.CheckContract(Price.Discount);

    [Fact]
    public void More_than_the_whole_price_is_refused() => Assert.Throws<ContractException>(() => Price.Discount(100, 101));

    [PropertyTest]
    public void Any_amount_can_be_rounded(int cents) => Price.RoundDown(cents);

    [Fact]
    public void A_frame_keeps_its_line() =>
        Assert.Contains("Price.cs:line 18", Assert.Throws<OverflowException>(() => Price.RoundDown(long.MinValue)).StackTrace);
}
