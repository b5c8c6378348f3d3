using System.Diagnostics;

namespace SpecTest.Tool.Tests.Support;

/// <summary>A repository in <c>main</c>, beside a stand-in for <c>spec-test</c> that logs its calls and exits as told.</summary>
internal sealed class GitRepository : IDisposable
{
    public GitRepository(int verifyExitCode = 0)
    {
        Folder.Write("log", "");
        WriteScript("bin/spec-test", $"#!/bin/sh\necho \"$1 in ${{PWD##*/}}$GIT_INDEX_FILE\" >> \"$LOG\"\nexit {verifyExitCode}\n");
        Git(".", "init", "main");
    }

    public TempFolder Folder { get; } = new();

    /// <summary>What the hooks wrote, joined by commas.</summary>
    public string Log => string.Join(", ", File.ReadAllLines(Folder.PathOf("log")));

    public void WriteScript(string name, string text)
    {
        Folder.Write(name, text);
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(Folder.PathOf(name), UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        }
    }

    public Task<ToolRun> InitAsync(string root = "main") =>
        ToolRun.InAsync(Directory.CreateDirectory(Folder.PathOf(root)).FullName, "init", "--root", ".", "--enable-git-workflow");

    public bool Commit(string checkout = "main") => Git(checkout, "-c", "user.name=test", "-c", "user.email=test@example.test", "commit", "--allow-empty", "-m", "test");

    public bool Git(string folder, params string[] arguments)
    {
        var start = new ProcessStartInfo("git", arguments) { WorkingDirectory = Folder.PathOf(folder), RedirectStandardOutput = true, RedirectStandardError = true };
        start.Environment["PATH"] = Folder.PathOf("bin") + Path.PathSeparator + start.Environment["PATH"];
        start.Environment["LOG"] = Folder.PathOf("log");
        start.Environment["GIT_CONFIG_GLOBAL"] = Folder.PathOf("no-config");
        using var process = Process.Start(start)!;
        process.WaitForExit();
        return process.ExitCode == 0;
    }

    public void Dispose()
    {
        // git's objects are read-only, and Windows deletes no such file.
        foreach (var file in new DirectoryInfo(Folder.Path).GetFiles("*", SearchOption.AllDirectories))
        {
            file.IsReadOnly = false;
        }

        Folder.Dispose();
    }
}
