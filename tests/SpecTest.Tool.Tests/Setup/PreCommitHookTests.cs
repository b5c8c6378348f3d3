using SpecTest.Tool.Tests.Support;

namespace SpecTest.Tool.Tests.Setup;

[Spec("REP-021")]
public class PreCommitHookTests
{
    private const string Hook = "main/.git/hooks/pre-commit";

    [Theory]
    [InlineData(0, true)]
    [InlineData(2, false)]
    public async Task A_commit_goes_through_only_when_verify_passes(int exitCode, bool expected)
    {
        using var repository = new GitRepository(exitCode);

        await repository.InitAsync();

        Assert.Equal((expected, "verify in main"), (repository.Commit(), repository.Log));
    }

    [Theory]
    [InlineData("#!/bin/sh\necho \"${0##*/}\" >> \"$LOG\"\nexit 0\n", true, "verify in main, pre-commit")]
    [InlineData("#!/usr/bin/env sh\nexit 1\n", false, "verify in main")]
    [InlineData("#!/usr/bin/awk -f\nBEGIN { print \"awk\" >> ENVIRON[\"LOG\"] }\n", true, "awk, verify in main")]
    [InlineData("#!/usr/bin/awk -f\nBEGIN { exit 1 }\n", false, "")]
    public async Task An_earlier_hook_of_any_language_keeps_its_say_after_two_runs(string script, bool commits, string log)
    {
        using var repository = new GitRepository();
        repository.WriteScript(Hook, script);

        await repository.InitAsync();
        await repository.InitAsync();

        Assert.Equal((commits, log), (repository.Commit(), repository.Log));
    }

    [Fact]
    public async Task The_hooks_path_is_followed_from_a_root_below_the_top()
    {
        using var repository = new GitRepository();
        repository.Git("main", "config", "core.hooksPath", ".githooks");

        await repository.InitAsync("main/it's here");

        Assert.Equal((true, "verify in it's here"), (repository.Commit(), repository.Log));
    }

    [Fact]
    public async Task Each_root_of_a_repository_is_verified()
    {
        using var repository = new GitRepository();

        await repository.InitAsync("main/a");
        await repository.InitAsync("main/b");

        Assert.Equal((true, "verify in b, verify in a"), (repository.Commit(), repository.Log));
    }

    [Theory]
    [InlineData("side", "verify in side")]
    [InlineData("main", "")]
    public async Task A_worktree_is_verified_and_one_without_settings_still_commits(string checkout, string log)
    {
        using var repository = new GitRepository();
        repository.Commit();
        repository.Git("main", "worktree", "add", "../side");

        await repository.InitAsync("side");

        Assert.Equal((true, log), (repository.Commit(checkout), repository.Log));
    }

    [Fact]
    public async Task Outside_a_repository_nothing_is_written()
    {
        using var repository = new GitRepository();

        var run = await repository.InitAsync("plain");

        Assert.Equal((5, 0), (run.ExitCode, Directory.GetFileSystemEntries(repository.Folder.PathOf("plain")).Length));
    }
}
