using Xunit;
using Xunit.Sdk;

namespace SpecTest;

/// <summary>
/// Makes a method one test that runs on many generated arguments, each time on a new instance of its class.
/// It fails by throwing or by returning false.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
[XunitTestCaseDiscoverer("SpecTest.Xunit.PropertyDiscoverer", "SpecTest.Xunit")]
public sealed partial class PropertyTestAttribute : FactAttribute
{
    /// <summary>Declares a property, as evidence for zero or more requirements.</summary>
    /// <param name="ids">Requirement IDs such as <c>PAY-001</c>.</param>
    public PropertyTestAttribute(params string[] ids) => Ids = ids ?? [""];
}
