using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using SpecTest.Contracts.Generator.Planning;
using SpecTest.Contracts.Generator.Warnings;
using SpecTest.Contracts.Generator.Writing;

namespace SpecTest.Contracts.Generator;

/// <summary>Compiles each condition into a method, and writes the hooks that the weaver makes each member call.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class ContractGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var misplaced = context.SyntaxProvider.CreateSyntaxProvider(
            static (node, _) => node is AttributeSyntax { Parent.Parent: LocalFunctionStatementSyntax or LambdaExpressionSyntax },
            static (found, token) => found.SemanticModel.GetTypeInfo(found.Node, token).Type.IsContractAttribute() ? found.Node.GetLocation() : null);
        context.RegisterSourceOutput(misplaced.Where(static location => location is not null), static (output, location) => output.ReportDiagnostic(
            Diagnostic.Create(Errors.Unsupported, location, "a local function or lambda", "only members of a type can have them. Make it a method.")));

        // Conditions are inherited, so a member with no attribute may need checks: the whole compilation is the input.
        var settings = context.AnalyzerConfigOptionsProvider.Select(static (options, _) => Settings.Read(options.GlobalOptions));
        context.RegisterSourceOutput(context.CompilationProvider.Combine(settings), static (output, input) => Generate(output, input.Left, input.Right));
    }

    private static void Generate(SourceProductionContext output, Compilation compilation, Settings settings)
    {
        var planner = new ContractPlanner(compilation);
        var plans = compilation.Assembly.GlobalNamespace.AndNestedTypes().Select(type =>
        {
            output.CancellationToken.ThrowIfCancellationRequested();
            return planner.Plan(type);
        }).ToList();

        var refused = plans.Where(plan => plan.Problems.Count > 0 || !plan.Hosts.All(host => host.IsPartial())).ToList();
        var accepted = plans.Except(refused).ToList();
        var writer = new ConditionWriter(compilation);
        var facts = new ConditionFacts(compilation, accepted, writer);
        var warnings = accepted.SelectMany(plan => ConditionWarnings.Of(plan, facts, compilation));
        foreach (var problem in plans.SelectMany(plan => plan.Problems).Concat(facts.Problems).Concat(warnings).Distinct())
        {
            output.ReportDiagnostic(problem);
        }

        foreach (var plan in accepted)
        {
            var name = $"{plan.Type.Name}.{Names.Hash(plan.Type)}";
            foreach (var (text, index) in writer.Files(plan, facts).Select((text, index) => (text, index)))
            {
                output.AddSource($"{name}.Conditions{index}.g.cs", text);
            }

            // Hooks that call a refused type's conditions would bury its one error under many.
            if (settings.IsEnabled && refused.Count == 0 && plan.Woven.Any())
            {
                output.AddSource($"{name}.Hooks.g.cs", HookWriter.File(compilation, plan, facts));
            }
        }

        if (settings.IsEnabled && HotReloadWriter.File(compilation, accepted) is { } reload)
        {
            output.AddSource("HotReload.g.cs", reload);
        }

        output.AddSource("Manifest.g.cs", ManifestWriter.File(compilation, plans, refused, settings.ProjectFolder));
    }

    private sealed record Settings(bool IsEnabled, string ProjectFolder)
    {
        public static Settings Read(AnalyzerConfigOptions options) => new(
            !(options.TryGetValue("build_property.SpecTestContracts", out var enabled) && enabled.Equals("false", StringComparison.OrdinalIgnoreCase)),
            options.TryGetValue("build_property.SpecTestContractsRoot", out var folder) ? folder.Replace("|h", "#").Replace("|s", ";") : "");
    }
}
