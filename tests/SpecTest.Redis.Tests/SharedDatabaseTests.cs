using System.Net;
using System.Net.Sockets;
using SpecTest.Redis.Tests.Support;

namespace SpecTest.Redis.Tests;

public class SharedDatabaseTests
{
    public static TheoryData<string> Kinds => Server.Kinds;

    [Theory, MemberData(nameof(Kinds)), Spec("SCALE-020")]
    public void A_failure_of_one_machine_replays_on_another(string kind)
    {
        using Server server = new(kind);
        using Computer ci = new(), laptop = new();
        ci.Run(server.Url, IsSmall);

        var replayed = laptop.Run(server.Url, IsSmall, Phases.Reuse);

        Assert.Equal(("1000", 1), (replayed.Failures[0].Counterexample, replayed.ExamplesRun));
    }

    [Theory, MemberData(nameof(Kinds)), Spec("SCALE-020")]
    public void A_failure_that_is_mended_is_dropped_from_the_server(string kind)
    {
        using Server server = new(kind);
        using Computer ci = new(), laptop = new(), third = new();
        ci.Run(server.Url, IsSmall);

        laptop.Run(server.Url, IsAnything);

        Assert.Equal(0, third.Run(server.Url, IsSmall, Phases.Reuse).ExamplesRun);
    }

    [Theory, MemberData(nameof(Kinds)), Spec("SCALE-020")]
    public void Prefixes_keep_projects_apart(string kind)
    {
        using Server server = new(kind);
        using Computer one = new(), other = new();

        one.Run(server.Url + "?prefix=one", IsSmall);

        Assert.Equal(0, other.Run(server.Url + "?prefix=other", IsSmall, Phases.Reuse).ExamplesRun);
    }

    [Theory, MemberData(nameof(Kinds)), Spec("SCALE-021")]
    public void A_corpus_reaches_another_machine_without_what_was_dropped(string kind)
    {
        using Server server = new(kind);
        using Computer one = new(), other = new();
        one.Exchange(server.Url, added: [[1], [2]], dropped: []);
        one.Exchange(server.Url, added: [[3]], dropped: [[1]]);

        var received = other.Exchange(server.Url, [], []);

        Assert.Equal([2, 3], received.Select(entry => (int)entry[0]).Order());
    }

    [Theory, MemberData(nameof(Kinds)), Spec("SCALE-022")]
    public void A_server_killed_in_mid_run_costs_one_warning_and_no_failure(string kind)
    {
        using Server server = new(kind);
        using Computer ci = new();
        ci.Run(server.Url, number =>
        {
            server.Kill();
            return IsSmall(number);
        });

        var later = ci.Run(server.Url, IsSmall, Phases.Reuse);

        Assert.Equal("1000", later.Failures[0].Counterexample);
        Assert.Contains("is left out of this run", Assert.Single(ci.Output));
    }

    [Theory, MemberData(nameof(Kinds)), Spec("SCALE-022")]
    public void A_failure_found_without_the_server_is_shared_once_it_is_back(string kind)
    {
        using Server server = new(kind);
        using Computer ci = new(), laptop = new();
        ci.Run(url: null, IsSmall);

        ci.Run(server.Url, IsSmall, Phases.Reuse);

        Assert.Equal("1000", laptop.Run(server.Url, IsSmall, Phases.Reuse).Failures[0].Counterexample);
    }

    [Fact, Spec("SCALE-022")]
    public void A_server_that_never_answers_is_given_up()
    {
        using var silent = new TcpListener(IPAddress.Loopback, 0);
        using Computer ci = new();
        silent.Start();

        var report = ci.Run($"redis://{silent.LocalEndpoint}", _ => true);

        Assert.Equal((true, 1), (report.Passed, report.Warnings.Count));
    }

    [Fact, Spec("SCALE-022")]
    public void An_untrusted_certificate_is_named_as_the_cause()
    {
        using SelfSignedServer server = new();
        using Computer ci = new();

        ci.Run(server.Url, _ => true);

        Assert.Contains("its TLS certificate is not trusted here", Assert.Single(ci.Output));
    }

    [Theory, MemberData(nameof(Kinds)), Spec("SCALE-023")]
    public void A_wrong_password_is_named_as_the_cause_and_never_shown(string kind)
    {
        using Server server = new(kind);
        using Computer ci = new();

        ci.Run($"redis://:hunter2@127.0.0.1:{server.Port}", _ => true);

        Assert.Matches("^(?!.*hunter2).*refused the user or password", Assert.Single(ci.Output));
    }

    private static bool IsSmall(int number) => number < 1000;

    // Not a lambda, which in a theory would be a row that drops nothing.
    private static bool IsAnything(int number) => true;
}
