using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SpecTest.Configuration;
using SpecTest.Context;
using SpecTest.Launching;
using SpecTest.Running;
using SpecTest.Stateful;
using static SpecTest.Tests.Support.Runs;

namespace SpecTest.Tests.Stateful.Support;

/// <summary>Seeded runs of machines whose types come from a theory's rows.</summary>
internal static class Machines
{
    public static void Check(Type machine, PropertySettings? settings = null) => typeof(Property)
        .GetMethod(nameof(Property.CheckMachine))!
        .MakeGenericMethod(machine)
        .CreateDelegate<Action<PropertySettings, string>>()(settings ?? Seeded, nameof(Check));

    public static string FailureOf(Type machine) =>
        Assert.Throws<PropertyFailedException>(() => Check(machine)).Message;

    /// <summary>The statements of the counterexample.</summary>
    public static string[] StepsOf(Type machine) =>
        FailureOf(machine).Split("\n\n")[1].Split('\n', StringSplitOptions.TrimEntries);

    /// <summary>Those of a run that must pass.</summary>
    public static List<Weakness> WeaknessesOf(Type type)
    {
        var machine = new Machine(type);
        var identity = TestIdentity.OfMachine(type, [machine.Rules[0].Method.Info], nameof(WeaknessesOf), mode: "");
        var settings = ResolvedSettings.For(Seeded);
        var subject = new SequentialSubject(machine, identity, settings.MaxSteps);
        var report = Launcher.Run(subject, settings, _ => { }, announcesPass: false);
        Assert.Empty(report.Failures);
        return [.. subject.Weaknesses(report.ExamplesRun)];
    }

    /// <summary>The statements as the body of a method.</summary>
    public static Func<Task> Compile(IEnumerable<string> steps)
    {
        var source = $$"""
            using System;
            using System.Linq;
            using SpecTest.Tests.Stateful;

            public static class Pasted
            {
                public static async System.Threading.Tasks.Task Run() { {{string.Join('\n', steps)}} }
            }
            """;
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Select(path => MetadataReference.CreateFromFile(path));
        var compilation = CSharpCompilation.Create(
            "Pasted", [CSharpSyntaxTree.ParseText(source)], references, new(OutputKind.DynamicallyLinkedLibrary));
        using var image = new MemoryStream();
        Assert.DoesNotContain(compilation.Emit(image).Diagnostics, found => found.Severity == DiagnosticSeverity.Error);
        var pasted = System.Reflection.Assembly.Load(image.ToArray()).GetType("Pasted")!;
        return pasted.GetMethod("Run")!.CreateDelegate<Func<Task>>();
    }
}
