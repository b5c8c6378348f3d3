using System.Diagnostics;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace SpecTest.Tool.Tests.Support;

/// <summary>A test that needs Chromium. Without it the test is skipped, unless REQUIRE_BROWSER is set: then it fails.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() =>
        Skip = Browser.Program is null && Environment.GetEnvironmentVariable("REQUIRE_BROWSER") is null ? "There is no chromium on PATH." : null;
}

/// <summary>Headless Chromium, started once for each question.</summary>
internal static partial class Browser
{
    private const string Helpers = """
        const all = selector => [...document.querySelectorAll(selector)];
        const texts = selector => all(selector).map(node => node.textContent);
        const follow = node => new Promise(done => { addEventListener('hashchange', done, { once: true }); node.click(); });
        """;

    public static string? Program { get; } = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? "chromium.exe" : "chromium")).FirstOrDefault(File.Exists);

    /// <summary>Opens the page and runs the body of an async function in it, which returns a list.</summary>
    public static async Task<string[]> AskAsync(string page, string script)
    {
        var question = $$"""
            <script>
            (async () => { {{Helpers}} {{script}} })().catch(error => [error.stack])
              .then(answer => document.body.dataset.answer = encodeURIComponent(JSON.stringify(answer.map(String))));
            </script>
            """;
        using var folder = new TempFolder(("page.html", page + question));
        string[] arguments =
        [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync",
            "--host-resolver-rules=MAP * ~NOTFOUND", "--user-data-dir=" + folder.PathOf("profile"), "--window-size=500,800", "--virtual-time-budget=10000",
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            "--dump-dom", new Uri(folder.PathOf("page.html")).AbsoluteUri,
        ];
        using var browser = Process.Start(new ProcessStartInfo(Program ?? "chromium", arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        using var ending = patience.Token.Register(() => browser.Kill(entireProcessTree: true));
        var streams = await Task.WhenAll(browser.StandardOutput.ReadToEndAsync(), browser.StandardError.ReadToEndAsync());
        await browser.WaitForExitAsync();
        return Answer().Match(streams[0]) is { Success: true } answer
            ? JsonSerializer.Deserialize<string[]>(Uri.UnescapeDataString(answer.Groups[1].Value))!
            : throw new InvalidOperationException("The browser gave no answer:\n" + streams[1]);
    }

    [GeneratedRegex("<body data-answer=\"([^\"]*)\"")]
    private static partial Regex Answer();
}
