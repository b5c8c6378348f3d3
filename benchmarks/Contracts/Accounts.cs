using System.Runtime.CompilerServices;
using SpecTest.Contracts;

namespace Benchmarks;

/// <summary>One deposit written in several ways. None is inlined, so that the JIT cannot prove a condition from its caller.</summary>
internal sealed partial class Account
{
    private long _balance;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public long Deposit(int cents) => _balance += cents;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public long DepositWithGuards(int cents)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(cents);
        ArgumentOutOfRangeException.ThrowIfNegative(_balance);
        var before = _balance;
        _balance += cents;
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(_balance, before);
        ArgumentOutOfRangeException.ThrowIfNegative(_balance);
        return _balance;
    }

    [Requires("cents > 0")]
    [Ensures("result > old(_balance)")]
    [MethodImpl(MethodImplOptions.NoInlining)]
    public long DepositWithContract(int cents) => _balance += cents;

    [Requires("cents > 0")]
    [Ensures("result > old(_balance)")]
    [Invariant("_balance >= 0")]
    [MethodImpl(MethodImplOptions.NoInlining)]
    public long DepositWithMethodInvariant(int cents) => _balance += cents;
}

/// <summary>The same conditions, with the invariant on the type.</summary>
[Invariant("_balance >= 0")]
internal sealed partial class InvariantAccount
{
    private long _balance;

    [Requires("cents > 0")]
    [Ensures("result > old(_balance)")]
    [MethodImpl(MethodImplOptions.NoInlining)]
    public long Deposit(int cents) => _balance += cents;

    /// <summary>Its call could come back into the object, so the thread must note that it is inside.</summary>
    [Requires("cents > 0")]
    [Ensures("result > old(_balance)")]
    [MethodImpl(MethodImplOptions.NoInlining)]
    public long DepositAndCall(int cents)
    {
        GC.KeepAlive(this);
        return _balance += cents;
    }
}
