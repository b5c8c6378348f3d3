using static SpecTest.Contracts.Evidence.EvidenceFormat;

namespace SpecTest.Contracts.Evidence;

/// <summary>One member's counts. They live in a memory-mapped file, so they outlast a process that is killed.</summary>
internal readonly unsafe struct Counters(int slot, IntPtr address)
{
    private readonly long* _counts = (long*)address;

    public int Slot { get; } = slot;

    public void AddHeld() => Add(Count.Held);

    public void AddViolation(ContractException violation) =>
        Add(violation is { Kind: ContractKind.Precondition, ReportedFrom: null } ? Count.Refused : Count.Broken);

    private void Add(Count count) => Interlocked.Increment(ref _counts[(int)count]);
}
