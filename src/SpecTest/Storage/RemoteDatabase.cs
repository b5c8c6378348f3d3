using System.Collections.Concurrent;
using System.Security.Authentication;

namespace SpecTest.Storage;

/// <summary>
/// A process's connection to the server of a <see cref="DatabaseUrl"/>. After its first trouble it is left alone,
/// so that a slow server costs one wait and one warning, and not one for each property.
/// </summary>
internal sealed class RemoteDatabase
{
    private const string Package = "SpecTest.Redis";

    // One text for what the library does not tell apart, so that the tool gives several processes' warnings as one.
    private const string Unreachable = "it is gone or too slow, or the URL has the wrong scheme or database number";

    private static readonly ConcurrentDictionary<string, RemoteDatabase> s_byUrl = new();

    private readonly DatabaseUrl _url;
    private readonly Lazy<ExampleDatabase> _server;
    private int _troubles;

    public RemoteDatabase(DatabaseUrl url, Func<ExampleDatabase> connect) => (_url, _server) = (url, new(connect));

    /// <exception cref="ConfigurationException">The test project lacks the package.</exception>
    public static RemoteDatabase At(DatabaseUrl url) => s_byUrl.GetOrAdd(url.Secret, _ => Type.GetType($"{Package}.RedisDatabase, {Package}") is { } type
        ? new RemoteDatabase(url, () => (ExampleDatabase)Activator.CreateInstance(type, url)!)
        : throw new ConfigurationException($"database_url is set, but this test project cannot talk to Redis. In its folder, run: dotnet add package {Package}"));

    /// <summary>Null when the server is, or was, in trouble.</summary>
    public T? Ask<T>(Func<ExampleDatabase, T> question, Action<string> warn)
        where T : class
    {
        try
        {
            return Volatile.Read(ref _troubles) == 0 ? question(_server.Value) : null;
        }
        catch (Exception error)
        {
            if (Interlocked.Increment(ref _troubles) == 1)
            {
                warn($"The example database at {_url} is left out of this run, as {CauseOf(error)}. Failures are kept in the local one, and shared when they next fail.");
            }

            return null;
        }
    }

    // The library's own text changes from try to try, and a server's may quote what it was sent.
    private static string CauseOf(Exception error) => error.GetBaseException() switch
    {
        TimeoutException => Unreachable,
        AuthenticationException => "its TLS certificate is not trusted here, or is for another host name",
        _ when (error.InnerException ?? error).Message.Contains("auth", StringComparison.OrdinalIgnoreCase) => "it refused the user or password",
        var cause when cause.GetType().Name == "RedisServerException" => "it refused a command",
        _ => Unreachable,
    };
}
