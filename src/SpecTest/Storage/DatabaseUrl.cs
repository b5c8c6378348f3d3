using System.Globalization;

namespace SpecTest.Storage;

/// <summary>The <c>database_url</c> setting. Nothing that it prints has the password, and no error repeats what was written.</summary>
internal sealed class DatabaseUrl
{
    public const string Form = "redis://[[USER]:PASSWORD@]HOST[:PORT][/NUMBER][?prefix=NAME], or rediss:// for TLS, with any : / ? # @ or % in the password percent-encoded";

    private const string PrefixQuery = "?prefix=";

    private readonly Uri _uri;

    private DatabaseUrl(Uri uri, int number) => (_uri, Number) = (uri, number);

    public string Host => _uri.IdnHost;

    public int Port => _uri.Port < 0 ? 6379 : _uri.Port;

    public bool IsEncrypted => _uri.Scheme == "rediss";

    /// <summary>Which of the server's databases.</summary>
    public int Number { get; }

    public string? User => _uri.UserInfo.Split(':', 2) is [{ Length: > 0 } user, _] ? Uri.UnescapeDataString(user) : null;

    public string? Password => _uri.UserInfo.Split(':', 2)[^1] is { Length: > 0 } password ? Uri.UnescapeDataString(password) : null;

    /// <summary>What every key starts with.</summary>
    public string Prefix => _uri.Query.Length > 0 ? Uri.UnescapeDataString(_uri.Query[PrefixQuery.Length..]) : "spec-test";

    /// <summary>Equal for equal settings. It has the password, so it is never shown.</summary>
    public string Secret => _uri.OriginalString;

    public static DatabaseUrl? Parse(string? text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var uri) && uri is { Scheme: "redis" or "rediss", Host.Length: > 0, Fragment: "" }
        && (uri.Query.Length == 0 || (uri.Query.StartsWith(PrefixQuery, StringComparison.Ordinal) && uri.Query.Length > PrefixQuery.Length
            && uri.Query.IndexOfAny(['&', '@']) < 0))
        && int.TryParse("0" + uri.AbsolutePath.TrimStart('/'), NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? new DatabaseUrl(uri, number)
            : null;

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{_uri.Scheme}://{_uri.Host}:{Port}/{Number}");
}
