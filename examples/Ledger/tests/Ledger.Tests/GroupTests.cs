using SpecTest;

namespace Ledger.Tests;

public class GroupTests
{
    [PropertyTest("PAY-010")]
    public void Balances_add_up_to_zero(List<Expense> expenses) => Assert.Equal(0, new Group(expenses).Balances.Values.Sum());

    [PropertyTest("PAY-011")]
    public void Transfers_pay_each_member_their_balance(List<Expense> expenses, Member member)
    {
        var group = new Group(expenses);
        var balance = group.Balances[member];

        var transfers = group.SettleUp();

        var received = transfers.Where(transfer => transfer.To == member).Sum(transfer => transfer.Cents);
        var paid = transfers.Where(transfer => transfer.From == member).Sum(transfer => transfer.Cents);
        Assert.Equal(balance, received - paid);
    }

    [Fact, Spec("PAY-011")]
    public void Everyone_repays_the_only_payer()
    {
        var group = new Group([new Expense(Member.Cook, 4000)]);

        var transfers = group.SettleUp();

        Assert.Equal(
            [new(Member.Host, Member.Cook, 1000), new(Member.Driver, Member.Cook, 1000), new Transfer(Member.Guest, Member.Cook, 1000)], transfers);
    }

    [PropertyTest("PAY-012")]
    public bool Settling_takes_fewer_transfers_than_members(List<Expense> expenses) =>
        new Group(expenses).SettleUp().Count < Enum.GetValues<Member>().Length;
}
