using SpecTest.MSTest;

namespace SpecTest;

/// <summary>
/// Makes a method one test that runs on many generated arguments, each time on a new instance of its class.
/// It fails by throwing: MSTest accepts only methods that return <c>void</c>, <see cref="Task"/> or <see cref="ValueTask"/>.
/// </summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed partial class PropertyTestAttribute : TestMethodAttribute
{
    /// <summary>Called by MSTest to run the whole property, which has one result.</summary>
    /// <param name="testMethod">The test.</param>
    public override async Task<TestResult[]> ExecuteAsync(ITestMethod testMethod) => [await PropertyTestRunner.RunAsync(testMethod, Declaration).ConfigureAwait(false)];
}
