using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using SpecTest.Analyzers.Model;

namespace SpecTest.Analyzers.CannotFail;

[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class CannotFailAnalyzer() : TestAnalyzer(Rules.NoAssertion, Rules.AlwaysHolds, Rules.Swallowed, Rules.Unfinished)
{
    protected override void Start(CompilationStartAnalysisContext context, TestProject project) => OnTestClasses(context, project, (type, report) =>
    {
        foreach (var test in project.TestsOf(type))
        {
            if (test.Declaration() is { } declaration && !project.QuickLook.IsPlainlySound(declaration))
            {
                foreach (var finding in TestVerdict.Of(test, declaration, project).Findings)
                {
                    report(finding);
                }
            }
        }
    });
}
