using SpecTest;
using SpecTest.Contracts;

namespace Ledger.Tests;

public class MoneyTests
{
    [PropertyTest("PAY-001")]
    public void Split_keeps_every_cent([Ge(0)] long cents, [Ge(1), Le(50)] int parts) =>
        Assert.Equal(cents, Money.Split(cents, parts).Sum());

    [Fact, Spec("PAY-001")]
    public void Split_of_zero_is_all_zeros() => Assert.Equal([0, 0], Money.Split(0, 2));

    [Fact, Spec("PAY-001")]
    public void Split_keeps_its_contract() => Property.CheckContract(Money.Split);

    [PropertyTest("PAY-002")]
    public void Shares_differ_by_at_most_a_cent([Ge(0)] long cents, [Ge(1), Le(50)] int parts)
    {
        var shares = Money.Split(cents, parts);

        Assert.InRange(shares.Max() - shares.Min(), 0, 1);
    }

    [Fact, Spec("PAY-003")]
    public void Split_between_nobody_is_refused() => Assert.Throws<ContractException>(() => Money.Split(100, 0));
}
