using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using Garnet;

namespace SpecTest.Redis.Tests.Support;

/// <summary>A real server on a port of its own on loopback: Garnet in this process, or <c>redis-server</c> in another.</summary>
internal sealed class Server : IDisposable
{
    public const string Password = "s3cr@t";

    private const string Redis = "redis-server";

    private GarnetServer? _garnet;
    private Process? _redis;

    public Server(string kind)
    {
        if (kind == Redis)
        {
            _redis = Process.Start(new ProcessStartInfo(Redis, ["--bind", "127.0.0.1", "--port", $"{Port}", "--requirepass", Password, "--save", ""]) { RedirectStandardOutput = true })!;
            while (!(_redis.StandardOutput.ReadLine() ?? throw new IOException("redis-server ended.")).Contains("Ready to accept", StringComparison.Ordinal))
            {
            }
        }
        else
        {
            _garnet = new GarnetServer(["--bind", "127.0.0.1", "--port", $"{Port}", "--auth", "Password", "--password", Password, "--memory", "64m", "--page", "1m", "--index", "4m", "--logger-level", "None"]);
            _garnet.Start();
        }
    }

    /// <summary>Garnet always. <c>redis-server</c> where it is installed, or where REQUIRE_REDIS says that it must be.</summary>
    public static TheoryData<string> Kinds => Environment.GetEnvironmentVariable("REQUIRE_REDIS") is not null
        || (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Any(folder => File.Exists(Path.Combine(folder, Redis))) ? ["garnet", Redis] : ["garnet"];

    public int Port { get; } = FreePort();

    public string Url => $"redis://:{Uri.EscapeDataString(Password)}@127.0.0.1:{Port}";

    public void Kill()
    {
        _garnet?.Dispose();
        _redis?.Kill();
        _redis?.WaitForExit();
        _redis?.Dispose();
        (_garnet, _redis) = (null, null);
    }

    public void Dispose() => Kill();

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }
}
