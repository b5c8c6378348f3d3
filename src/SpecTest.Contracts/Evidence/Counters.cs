namespace SpecTest.Contracts.Evidence;

/// <summary>One member's counts. They live in a memory-mapped file, so they outlast a process that is killed.</summary>
internal readonly unsafe struct Counters(int slot, IntPtr address)
{
    /// <summary>A cache line, so that threads in different members do not slow each other.</summary>
    public const int Size = 64;

    private readonly long* _counts = (long*)address;

    public int Slot { get; } = slot;

    public void AddHeld() => Interlocked.Increment(ref _counts[0]);

    public void AddViolation(ContractKind kind) => Interlocked.Increment(ref _counts[kind == ContractKind.Precondition ? 1 : 2]);
}
