using SpecTest.Contracts;

namespace Ledger;

public static partial class Money
{
    public const int MostParts = 1000;

    /// <summary>Equal shares; the first few carry the cents that do not divide.</summary>
    [Contract("PAY-001")]
    [Requires("cents >= 0")]
    [Requires("parts > 0 && parts <= MostParts", Assume = true)]
    [Ensures("result.Sum() == cents")]
    public static long[] Split(long cents, int parts)
    {
        var (share, leftOver) = Math.DivRem(cents, parts);
        return [.. Enumerable.Range(0, parts).Select(index => index < leftOver ? share + 1 : share)];
    }
}
