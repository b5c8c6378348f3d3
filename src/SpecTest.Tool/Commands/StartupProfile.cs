using System.Runtime;

namespace SpecTest.Tool.Commands;

/// <summary>
/// Most of the tool's own time goes to compiling its methods. The runtime can note which ones a command used,
/// and the next time compile them on another core while the tool waits for MSBuild.
/// </summary>
internal static class StartupProfile
{
    public static void Start(string[] arguments)
    {
        var cache = Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
        if (cache.Length == 0 || arguments is not [("verify" or "check" or "list-specs") and var command, ..])
        {
            return;
        }

        try
        {
            ProfileOptimization.SetProfileRoot(Directory.CreateDirectory(Path.Combine(cache, "spec-test")).FullName);
            ProfileOptimization.StartProfile(command + ".jitprofile");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Without it the command only starts more slowly.
        }
    }
}
