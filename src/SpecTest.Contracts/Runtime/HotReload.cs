using System.ComponentModel;

namespace SpecTest.Contracts.Runtime;

/// <summary>
/// For generated code only. The build adds the checks after the compiler, which a hot reload does not do.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class HotReload
{
    /// <summary>Says on the error stream which types with contracts have been edited.</summary>
    /// <param name="updated">Those that the reload changed. Null when that is not known.</param>
    /// <param name="withChecks">The full names of the assembly's types that have checks.</param>
    public static void Warn(Type[]? updated, string[] withChecks)
    {
        var edited = updated is null
            ? withChecks
            : Array.FindAll(withChecks, name => Array.Exists(updated, type => IsOrIsPartOf(name, type)));
        if (edited.Length > 0)
        {
            Console.Error.WriteLine(
                $"SpecTest.Contracts: a hot reload has changed {string.Join(", ", edited)}. "
                + "The members that were edited no longer check their contracts. Restart the program to check them again.");
        }
    }

    /// <summary>The body of an async method or an iterator is a nested type.</summary>
    private static bool IsOrIsPartOf(string name, Type type) =>
        type.FullName == name || type.FullName?.StartsWith(name + "+<", StringComparison.Ordinal) is true;
}
