using SpecTest.Tool.Discovery;

namespace SpecTest.Tool.Execution.Runners;

internal sealed class MSTestPlatformRunner : PlatformRunner
{
    public override IEnumerable<IReadOnlyList<TestName>> Divide(IReadOnlyList<TestName> chosen, IReadOnlyList<TestName> others) =>
        Fit(chosen, test => VsTestRunner.Filter([test]).Length + 1);

    protected override IEnumerable<string> Arguments(RunRequest request) =>
    [
        .. request.Target.RunSettings is { } settings ? new[] { "--settings", settings } : [],
        .. request.Only is { } only ? new[] { "--filter", VsTestRunner.Filter(only) } : [],
    ];
}
