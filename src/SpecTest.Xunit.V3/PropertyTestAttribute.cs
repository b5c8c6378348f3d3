using SpecTest.Xunit.V3;
using Xunit;
using Xunit.v3;

namespace SpecTest;

/// <summary>
/// Makes a method one test that runs on many generated arguments, each time on a new instance of its class.
/// It fails by throwing or by returning false.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
[XunitTestCaseDiscoverer(typeof(PropertyDiscoverer))]
public sealed partial class PropertyTestAttribute : FactAttribute;
