using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using SpecTest.Choices;

namespace SpecTest.Running;

/// <summary>
/// Which of the runs that share a key this is: a row of a theory, in one build, on one platform. An example may fail
/// in only one of them, so a pass in another must not drop it.
/// </summary>
internal sealed class Claimant(Subject subject, bool tellsRowsApart)
{
    // Now, before the examples change what they captured.
    private readonly ulong _row = tellsRowsApart && RowOf(subject) is { } row ? Captures.Fingerprint(row) : 0;

    private ulong? _digest;

    public ulong Digest() => _digest ??= Prng.Mix(Prng.HashOf(Platform(subject.Identity.Body.Module.Assembly)), _row);

    /// <summary>A method with no parameters has no rows, whatever its lambda captures.</summary>
    private static object? RowOf(Subject subject) =>
        subject.FixtureArguments ?? (subject.Identity is { Target: { } closure, Body: var body } && IsInMethodWithParameters(body) ? closure : null);

    private static bool IsInMethodWithParameters(MethodInfo lambda)
    {
        const BindingFlags Declared = BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;
        if (lambda.DeclaringType is not { Name: ['<', ..] and not "<>c" } closure)
        {
            return false;
        }

        foreach (var method in SourceNames.ClassOf(closure)!.GetMember(SourceNames.MethodOf(lambda.Name), MemberTypes.Method, Declared))
        {
            if (((MethodInfo)method).GetParameters().Length > 0)
            {
                return true;
            }
        }

        return false;
    }

    private static string Platform(Assembly tests) => string.Join(
        ' ',
        tests.GetCustomAttribute<TargetFrameworkAttribute>()?.FrameworkName,
        tests.GetCustomAttribute<AssemblyConfigurationAttribute>()?.Configuration,
        Environment.Version.Major,
        RuntimeInformation.RuntimeIdentifier);
}
