using Microsoft.CodeAnalysis;
using SpecTest.Contracts.Generator.Planning;

namespace SpecTest.Contracts.Generator.Writing;

/// <summary>Lists the members that have conditions in the assembly's metadata, where <c>spec-test</c> finds them without running anything.</summary>
internal static class ManifestWriter
{
    private const string EntryKey = "SpecTest.Contract";
    private const string Version = "1";

    /// <param name="compilation">The project.</param>
    /// <param name="plans">Every type's plan.</param>
    /// <param name="refused">Those that got no checks. The weaver fails on them, should their errors have been switched off.</param>
    /// <param name="projectFolder">What the paths are relative to.</param>
    public static string File(
        Compilation compilation, List<TypePlan> plans, List<TypePlan> refused, string projectFolder)
    {
        var members = plans.SelectMany(plan => plan.Members).Where(member => member.HasChecks).ToList();
        var code = new CodeBuilder(compilation);
        code.Line(Metadata(Protocol.GeneratedKey, Version));
        members.ForEach(member => code.Line(Metadata(EntryKey, Entry(member, projectFolder))));
        refused.ForEach(plan => code.Line(Metadata(Protocol.UncheckedKey, Names.Display(plan.Type))));
        if (members.Count > 0)
        {
            WriteLines(code, members, $"{Protocol.Lines}_{Names.Hash(compilation.Assembly.Name)}");
        }

        return code.ToString();
    }

    /// <summary>
    /// A hot reload cannot change an assembly's attributes, so an entry has no line. The Nth method here stands on the
    /// line of the Nth entry, where the tool finds it in the symbols.
    /// </summary>
    private static void WriteLines(CodeBuilder code, List<CheckedMember> members, string name)
    {
        code.Line("[global::System.Diagnostics.DebuggerNonUserCode, global::System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverage]");
        code.Open($"internal static class {name}");
        for (var i = 0; i < members.Count; i++)
        {
            code.Statement(members[i].Location, "", $"private static void At{i}() => throw null", ";");
        }

        code.Close();
    }

    private static string Metadata(string key, string value) =>
        $"[assembly: global::System.Reflection.AssemblyMetadata({Names.Literal(key)}, {Names.Literal(value)})]";

    private static string Entry(CheckedMember member, string projectFolder)
    {
        var place = member.Location.GetLineSpan();
        return string.Join(
            "\t",
            Version,
            member.Key,
            Names.Display(member.Method),
            string.Join(",", member.Ids),
            Relative(place.Path, projectFolder),
            "");
    }

    private static string Relative(string path, string folder)
    {
        var (to, from) = (Steps(path), Steps(folder));
        var shared = to.Zip(from, string.Equals).TakeWhile(isSame => isSame).Count();
        return shared == 0 ? string.Join("/", to) : string.Join("/", from.Skip(shared).Select(_ => "..").Concat(to.Skip(shared)));
    }

    private static string[] Steps(string path) => path.TrimEnd('/', '\\').Split('/', '\\');
}
