namespace SpecTest.Contracts;

/// <summary>Makes a contract a compiler error in a project that lacks this package's build step, which alone lifts the error.</summary>
internal static class BuildGuard
{
    public const string Id = "STC000";

    public const string Message =
        "Nothing would check this contract, because the project has the attributes without the build step of SpecTest.Contracts. "
        + "Do not suppress this error. Run `dotnet add package SpecTest.Contracts` in this project, and exclude none of its assets";
}
