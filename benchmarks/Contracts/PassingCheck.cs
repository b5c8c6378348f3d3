using BenchmarkDotNet.Attributes;

namespace Benchmarks;

/// <summary>The time of one call whose conditions all hold.</summary>
public class PassingCheck
{
    // A single call takes less time than the harness can subtract reliably.
    private const int Calls = 1000;

    private readonly Account _account = new();
    private readonly InvariantAccount _invariantAccount = new();

    /// <summary>The body alone.</summary>
    [Benchmark(OperationsPerInvoke = Calls)]
    public void NoContract()
    {
        for (var cents = 1; cents <= Calls; cents++)
        {
            _account.Deposit(cents);
        }
    }

    /// <summary>All the conditions, as guards.</summary>
    [Benchmark(OperationsPerInvoke = Calls)]
    public void HandWrittenGuards()
    {
        for (var cents = 1; cents <= Calls; cents++)
        {
            _account.DepositWithGuards(cents);
        }
    }

    /// <summary>A precondition, and a postcondition with <c>old</c>.</summary>
    [Benchmark(OperationsPerInvoke = Calls)]
    public void RequiresAndEnsures()
    {
        for (var cents = 1; cents <= Calls; cents++)
        {
            _account.DepositWithContract(cents);
        }
    }

    /// <summary>Those, and an invariant on the method.</summary>
    [Benchmark(OperationsPerInvoke = Calls)]
    public void WithMethodInvariant()
    {
        for (var cents = 1; cents <= Calls; cents++)
        {
            _account.DepositWithMethodInvariant(cents);
        }
    }

    /// <summary>Those, and an invariant on the type.</summary>
    [Benchmark(OperationsPerInvoke = Calls)]
    public void WithTypeInvariant()
    {
        for (var cents = 1; cents <= Calls; cents++)
        {
            _invariantAccount.Deposit(cents);
        }
    }

    /// <summary>The same, in a method that calls other code.</summary>
    [Benchmark(OperationsPerInvoke = Calls)]
    public void WithTypeInvariantAndCall()
    {
        for (var cents = 1; cents <= Calls; cents++)
        {
            _invariantAccount.DepositAndCall(cents);
        }
    }
}
