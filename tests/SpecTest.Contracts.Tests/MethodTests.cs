namespace SpecTest.Contracts.Tests;

[Spec("HYP-020", "CON-001")]
public partial class MethodTests
{
    [Fact]
    public void A_call_that_meets_its_conditions_returns_its_result() => Assert.Equal([2L, 2L], Money.Split(4, 2));

    [Fact]
    public void A_precondition_is_checked_before_the_body() =>
        Assert.Equal(ContractKind.Precondition, Assert.Throws<ContractException>(() => Money.Split(4, 0)).Kind);

    [Fact]
    public void A_postcondition_is_checked_after_the_body() =>
        Assert.Equal(ContractKind.Postcondition, Assert.Throws<ContractException>(() => Money.Split(1, 2)).Kind);

    private static partial class Money
    {
        [Requires("parts > 0")]
        [Ensures("result.Sum() == cents")]
        public static long[] Split(long cents, int parts) => [.. Enumerable.Repeat(cents / parts, parts)];
    }
}
