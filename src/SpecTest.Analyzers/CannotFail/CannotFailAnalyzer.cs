using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using SpecTest.Analyzers.Model;

namespace SpecTest.Analyzers.CannotFail;

[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class CannotFailAnalyzer() : TestAnalyzer(Rules.NoAssertion, Rules.AlwaysHolds, Rules.Swallowed, Rules.Unfinished)
{
    protected override void Start(CompilationStartAnalysisContext context, TestProject project) => OnBodies(
        context,
        project,
        test => project.IsTest(test) && test.Declaration() is { } declaration && !project.QuickLook.IsPlainlySound(declaration),
        (test, body, report) =>
        {
            foreach (var finding in TestVerdict.Of(test, body, project).Findings)
            {
                report(finding);
            }
        });
}
