using SpecTest;
using Xunit;

namespace Conformance;

[Spec("CONF-001")]
public class Signals
{
    private static bool s_hasFailed;

    [PropertyTest]
    public void Skips_itself(int x) => Skip.If(true, "no database");

    [PropertyTest]
    public bool Fails_before_it_skips(int x)
    {
        Skip.If(s_hasFailed, "too late");
        s_hasFailed = true;
        return false;
    }

    [SkippableFact]
    public void Check_skips_an_ordinary_test() => Property.Check(Strategy.Integers(), x => Skip.If(true, "no database"));
}
