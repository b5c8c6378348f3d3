using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SpecTest.Contracts.Generator.Planning;

namespace SpecTest.Contracts.Generator.Writing;

/// <summary>Writes the files in which a type's conditions are compiled, each among the <c>using</c> directives that its attribute sees.</summary>
internal sealed class ConditionWriter(Compilation compilation)
{
    /// <param name="plan">The type's plan.</param>
    /// <param name="facts">Null for the draft from which the facts are learnt.</param>
    public IEnumerable<string> Files(TypePlan plan, ConditionFacts? facts) =>
        plan.Declared.SelectMany(set => set.Conditions.Select(condition => new Check(set, condition)))
            .GroupBy(check => (Part: Syntax(check).FirstAncestorOrSelf<TypeDeclarationSyntax>()!, check.Set.IsInCompanion))
            .Select(group => File(plan.Type, group.Key.Part, group.Key.IsInCompanion, group, facts));

    private static SyntaxNode Syntax(Check check) => check.Condition.Attribute.ApplicationSyntaxReference!.GetSyntax();

    private static void Import(CodeBuilder code, SyntaxList<ExternAliasDirectiveSyntax> aliases, SyntaxList<UsingDirectiveSyntax> usings)
    {
        foreach (var directive in aliases.Concat<SyntaxNode>(usings.Where(directive => directive.GlobalKeyword.IsKind(SyntaxKind.None))))
        {
            code.Line(directive.ToString());
        }
    }

    private string File(INamedTypeSymbol type, TypeDeclarationSyntax part, bool isCompanion, IEnumerable<Check> checks, ConditionFacts? facts)
    {
        var code = new CodeBuilder(compilation);
        var unit = (CompilationUnitSyntax)part.SyntaxTree.GetRoot();
        Import(code, unit.Externs, unit.Usings);
        if (compilation.GetTypesByMetadataName("System.Linq.Enumerable").Any())
        {
            code.Line("using global::System.Linq;");
        }

        foreach (var space in part.Ancestors().OfType<BaseNamespaceDeclarationSyntax>().Reverse())
        {
            code.Open($"namespace {space.Name}");
            Import(code, space.Externs, space.Usings);
        }

        if (isCompanion)
        {
            code.OpenCompanion(type);
        }
        else
        {
            code.OpenParts(type);
        }

        foreach (var (set, condition) in checks)
        {
            var methods = new ConditionMethods(code, set);
            if (facts is null)
            {
                methods.WriteDraft(condition);
            }
            else
            {
                methods.Write(condition, facts);
            }
        }

        code.CloseAll();
        return code.ToString();
    }
}
