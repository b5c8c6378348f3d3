using System.Runtime.CompilerServices;
using SpecTest.Contracts.Runtime;

namespace SpecTest.Contracts.Tests.Support;

/// <summary>These tests violate contracts on purpose, which <c>spec-test verify</c> would warn of. So this process counts nothing, as in production.</summary>
internal static class NoEvidence
{
    private const string Variable = "SPEC_TEST_JOURNAL";

    [ModuleInitializer]
    public static void SwitchOffCounting()
    {
        // The package reads the variable once; the engine still needs it.
        var journal = Environment.GetEnvironmentVariable(Variable);
        Environment.SetEnvironmentVariable(Variable, null);
        _ = ContractSite.IsCounting;
        Environment.SetEnvironmentVariable(Variable, journal);
    }
}
