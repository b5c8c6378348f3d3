namespace Conformance;

// Compiled only by the project's second build, which must fail.
public class WithoutTest
{
    [PropertyTest]
    public bool Would_never_run(int x) => false;
}
