namespace Ledger;

public static class Money
{
    /// <summary>Equal shares; the first few carry the cents that do not divide.</summary>
    public static long[] Split(long cents, int parts)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(cents);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(parts);
        var (share, leftOver) = Math.DivRem(cents, parts);
        return [.. Enumerable.Range(0, parts).Select(index => index < leftOver ? share + 1 : share)];
    }
}
