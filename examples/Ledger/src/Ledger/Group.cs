using SpecTest.Contracts;

namespace Ledger;

public enum Member
{
    Host,
    Driver,
    Cook,
    Guest,
}

public sealed record Expense(Member PaidBy, uint Cents);

public sealed record Transfer(Member From, Member To, long Cents);

/// <summary>Expenses that all members share equally.</summary>
[Contract("PAY-010")]
[Invariant("_balances.Values.Sum() == 0")]
public sealed partial class Group
{
    private readonly Dictionary<Member, long> _balances = Enum.GetValues<Member>().ToDictionary(member => member, _ => 0L);

    public Group(IEnumerable<Expense> expenses)
    {
        var members = Enum.GetValues<Member>();
        foreach (var expense in expenses)
        {
            _balances[expense.PaidBy] += expense.Cents;
            foreach (var (member, share) in members.Zip(Money.Split(expense.Cents, members.Length)))
            {
                _balances[member] -= share;
            }
        }
    }

    /// <summary>Positive for those who are owed money.</summary>
    public IReadOnlyDictionary<Member, long> Balances => _balances;

    /// <summary>Has the largest debtor pay the largest creditor until all are even, and returns the payments.</summary>
    [Contract("PAY-011")]
    [Ensures("_balances.Values.All(balance => balance == 0)")]
    public IReadOnlyList<Transfer> SettleUp()
    {
        var transfers = new List<Transfer>();
        while (_balances.Values.Any(balance => balance != 0))
        {
            var (debtor, creditor) = (_balances.MinBy(entry => entry.Value), _balances.MaxBy(entry => entry.Value));
            var cents = Math.Min(-debtor.Value, creditor.Value);
            _balances[debtor.Key] += cents;
            _balances[creditor.Key] -= cents;
            transfers.Add(new Transfer(debtor.Key, creditor.Key, cents));
        }

        return transfers;
    }
}
