using Xunit.Sdk;
using Xunit.v3;

namespace SpecTest.Xunit.V3;

internal sealed class PropertyDiscoverer : FactDiscoverer
{
    // The case that xunit would make of a fact has the name, ID, traits and skip conditions. Only its check for parameters is passed over.
    public override ValueTask<IReadOnlyCollection<IXunitTestCase>> Discover(
        ITestFrameworkDiscoveryOptions discoveryOptions, IXunitTestMethod testMethod, IFactAttribute factAttribute) =>
        new([new PropertyTestCase((XunitTestCase)CreateTestCase(discoveryOptions, testMethod, factAttribute))]);
}
