using System.Diagnostics;
using System.Reflection;

namespace SpecTest.Contracts.Evidence;

/// <summary>Counts one member's checks for <c>spec-test verify</c>. It exists only in a process that the tool started.</summary>
internal sealed class SiteEvidence
{
    /// <summary>Read-only, so that the JIT removes all counting from production code.</summary>
    public static readonly bool IsCollected = Environment.GetEnvironmentVariable(EvidenceLog.DirectoryVariable) is { Length: > 0 };

    /// <summary>Past this many, a condition's violations are logged once more, with no stack.</summary>
    private const int MostStacksLogged = 500;

    private readonly Counters _counters;
    private readonly HashSet<(ContractKind, string Condition, string Stack)> _logged = [];

    /// <param name="assembly">The assembly that declares the member.</param>
    /// <param name="key">The member's key in that assembly's manifest.</param>
    public SiteEvidence(Assembly assembly, string key) => _counters = EvidenceLog.OfProcess.Register(assembly, key);

    /// <summary>One call has met all of the member's conditions.</summary>
    public void Held() => _counters.AddHeld();

    /// <summary>Called before the exception is thrown, on the thread that will throw it.</summary>
    public void Violated(ContractException violation)
    {
        _counters.AddViolation(violation);

        // The stack names the test. As text it needs no reflection, which trimming would warn of.
        var stack = new StackTrace(fNeedFileInfo: false).ToString();
        lock (_logged)
        {
            stack = _logged.Count < MostStacksLogged ? stack : "";
            if (!_logged.Add((violation.Kind, violation.Condition, stack)))
            {
                return;
            }
        }

        EvidenceLog.OfProcess.AddViolation(_counters.Slot, violation, stack.Length == 0 ? "" : new StackTrace(fNeedFileInfo: true).ToString());
    }
}
