using System.Reflection;

namespace SpecTest.Contracts.Evidence;

/// <summary>Counts one member's checks for <c>spec-test verify</c>. It exists only in a process that the tool started.</summary>
internal sealed class SiteEvidence
{
    /// <summary>Read-only, so that the JIT removes all counting from production code.</summary>
    public static readonly bool IsCollected = Environment.GetEnvironmentVariable("SPEC_TEST_JOURNAL") is { Length: > 0 };

    private long _held;

    /// <param name="assembly">The assembly that declares the member.</param>
    /// <param name="key">The member's key in that assembly's manifest.</param>
    public SiteEvidence(Assembly assembly, string key) => (Assembly, Key) = (assembly, key);

    public Assembly Assembly { get; }

    public string Key { get; }

    /// <summary>One call has met all of the member's conditions.</summary>
    public void Held() => Interlocked.Increment(ref _held);

    /// <summary>Called before the exception is thrown, on the thread that will throw it.</summary>
    public void Violated(ContractException violation) => throw new NotImplementedException(Key + violation.Method);
}
