using System.Reflection;
using System.Text.Json;

namespace SpecTest.Inspection;

/// <summary>Tells the assemblies that came from packages from those that the user's own projects build.</summary>
internal static class Packages
{
    private static readonly Lazy<HashSet<string>> s_assemblies = new(ReadAll);

    public static bool Include(Assembly assembly) => s_assemblies.Value.Contains(UserCode.NameOf(assembly));

    // The host lists the program's own deps.json first, and then those of the frameworks.
    private static HashSet<string> ReadAll()
    {
        var path = (AppContext.GetData("APP_CONTEXT_DEPS_FILES") as string)?.Split(';')[0];
        try
        {
            return File.Exists(path) ? Read(File.ReadAllText(path)) : [];
        }
        catch (Exception unreadable) when (unreadable is IOException or UnauthorizedAccessException or JsonException)
        {
            // All code then counts as the user's own, which is judged more strictly.
            return [];
        }
    }

    private static HashSet<string> Read(string json)
    {
        using var document = JsonDocument.Parse(json);
        var packages = Entries(document.RootElement, "libraries")
            .Where(library => library.Value.TryGetProperty("type", out var type) && type.ValueEquals("package"))
            .Select(library => library.Name)
            .ToHashSet();
        return
        [
            .. Entries(document.RootElement, "targets")
                .SelectMany(target => target.Value.EnumerateObject())
                .Where(library => packages.Contains(library.Name))
                .SelectMany(library => Entries(library.Value, "runtime"))
                .Select(file => Path.GetFileNameWithoutExtension(file.Name)),
        ];
    }

    private static List<JsonProperty> Entries(JsonElement owner, string name) =>
        owner.TryGetProperty(name, out var table) ? [.. table.EnumerateObject()] : [];
}
