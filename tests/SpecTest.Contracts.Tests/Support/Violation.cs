namespace SpecTest.Contracts.Tests.Support;

/// <summary>Asserts that a call violates a contract, and says which.</summary>
internal static class Violation
{
    public static ContractException Of(Action call) => Assert.Throws<ContractException>(call);

    public static void AssertIs(string condition, Action call) => Assert.Equal(condition, Of(call).Condition);

    public static async Task AssertIsAsync(string condition, Func<Task> call) => Assert.Equal(condition, (await Assert.ThrowsAsync<ContractException>(call)).Condition);
}
