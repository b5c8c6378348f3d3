using SpecTest.Contracts.Generator.Planning;

namespace SpecTest.Contracts.Generator.Writing;

/// <summary>Lists the members that have conditions in the assembly's metadata, where <c>spec-test</c> finds them without running anything.</summary>
internal static class ManifestWriter
{
    private const string EntryKey = "SpecTest.Contract";
    private const string Version = "1";

    /// <param name="plans">Every type's plan.</param>
    /// <param name="refused">Those that got no checks. The weaver fails on them, should their errors have been switched off.</param>
    /// <param name="projectFolder">What the paths are relative to.</param>
    public static string File(List<TypePlan> plans, List<TypePlan> refused, string projectFolder)
    {
        var entries = plans.SelectMany(plan => plan.Members).Select(member => Metadata(EntryKey, Entry(member, projectFolder)));
        var warnings = refused.Select(plan => Metadata(Protocol.UncheckedKey, Names.Display(plan.Type)));
        return CodeBuilder.Header + Metadata(Protocol.GeneratedKey, Version) + string.Concat(entries.Concat(warnings));
    }

    private static string Metadata(string key, string value) => $"[assembly: global::System.Reflection.AssemblyMetadata({Names.Literal(key)}, {Names.Literal(value)})]\n";

    private static string Entry(CheckedMember member, string projectFolder)
    {
        var place = member.Location.GetLineSpan();
        return string.Join("\t", Version, member.Key, Names.Display(member.Method), string.Join(",", member.Ids), Relative(place.Path, projectFolder),
            place.StartLinePosition.Line + 1);
    }

    private static string Relative(string path, string folder)
    {
        var (to, from) = (Steps(path), Steps(folder));
        var shared = to.Zip(from, string.Equals).TakeWhile(isSame => isSame).Count();
        return shared == 0 ? string.Join("/", to) : string.Join("/", from.Skip(shared).Select(_ => "..").Concat(to.Skip(shared)));
    }

    private static string[] Steps(string path) => path.TrimEnd('/', '\\').Split('/', '\\');
}
