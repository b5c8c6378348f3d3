using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Node = System.Tuple<object?, int, string>;

namespace SpecTest.Configuration;

/// <summary>A value as written in a settings file or an environment variable, and the ways to read it strictly.</summary>
internal sealed class SettingValue
{
    private readonly object? _value;
    private readonly string _written;
    private readonly string? _file;

    private SettingValue(string name, object? value, string written, string rootDirectory, string? file, int line)
    {
        (Name, _value, _written, RootDirectory, _file, Line) = (name, value, written, rootDirectory, file, line);
    }

    /// <summary>The key, or the variable's name.</summary>
    public string Name { get; }

    public int Line { get; }

    /// <summary>The entries, if this is a table.</summary>
    public IEnumerable<SettingValue> Members => _value is Dictionary<string, Node> ? Entries() : [];

    private string RootDirectory { get; }

    /// <summary>The text of an environment variable, which has no type until it is read. Null for a file's value.</summary>
    private string? Untyped => _file is null ? (string?)_value : null;

    private string WithoutQuotes => _file is not null && _value is string ? ", without quotes" : "";

    public static SettingValue InFile(string path, string key, Node node) =>
        new(key, node.Item1, node.Item3, Path.GetDirectoryName(path)!, path, node.Item2);

    /// <summary>The variable's value, or null when it is unset or blank.</summary>
    public static SettingValue? InEnvironment(string variable, Func<string, string?> environment, string rootDirectory) =>
        environment(variable)?.Trim() is { Length: > 0 } text ? InVariable(variable, text, rootDirectory) : null;

    public static ConfigurationException ErrorAt(string path, int line, string problem) =>
        new($"{path}:{line}: {problem}") { File = path, Line = line };

    public ConfigurationException Error(string problem) =>
        _file is null ? new($"The environment variable {problem}") : ErrorAt(_file, Line, problem);

    /// <summary>The value under <paramref name="key"/>, if this is a table that has one.</summary>
    public SettingValue? Find(string key) =>
        _value is Dictionary<string, Node> table && table.TryGetValue(key, out var node) ? InFile(_file!, key, node) : null;

    public IEnumerable<SettingValue> Entries() => _value is Dictionary<string, Node> table
        ? table.Select(entry => InFile(_file!, entry.Key, entry.Value))
        : throw Expected("a table");

    public int Count(int most = int.MaxValue) => Whole() is { } number and >= 1 && number <= most
        ? (int)number
        : throw Expected(string.Create(CultureInfo.InvariantCulture, $"a whole number from 1 to {most}{WithoutQuotes}"));

    /// <summary>Also reads a quoted seed, as the integers of TOML stop at <see cref="long.MaxValue"/>.</summary>
    public ulong Seed() => (Whole() ?? ParseWhole(_value as string)) is { } number and >= 0 and <= ulong.MaxValue
        ? (ulong)number
        : throw Expected("a whole number from 0 to 18446744073709551615");

    public bool Flag() => _value as bool? ?? Untyped?.ToUpperInvariant() switch
    {
        "TRUE" or "1" => true,
        "FALSE" or "0" => false,
        _ => throw Expected("true or false" + WithoutQuotes),
    };

    /// <summary>A number of milliseconds, or <see cref="Timeout.InfiniteTimeSpan"/> for "none".</summary>
    public TimeSpan Milliseconds(bool allowZero)
    {
        if (_value is string text && text.Equals("none", StringComparison.OrdinalIgnoreCase))
        {
            return Timeout.InfiniteTimeSpan;
        }

        var number = double.TryParse(Untyped, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var parsed)
            ? parsed
            : _value as double? ?? (double?)(_value as decimal?);
        return number is >= 0 and <= int.MaxValue && (allowZero || number > 0)
            ? TimeSpan.FromTicks((long)Math.Ceiling(number.Value * TimeSpan.TicksPerMillisecond))
            : throw Expected($"a number of milliseconds ({(allowZero ? "from" : "above")} 0, up to 2147483647) or \"none\"", ["none"]);
    }

    /// <summary>The member of <typeparamref name="TEnum"/> that the value names, in snake case.</summary>
    public TEnum Choice<TEnum>()
        where TEnum : struct, Enum
    {
        var names = Array.ConvertAll(Enum.GetNames<TEnum>(), JsonNamingPolicy.SnakeCaseLower.ConvertName);
        var index = Array.FindIndex(names, name => name.Equals(_value as string, StringComparison.OrdinalIgnoreCase));
        return index >= 0 ? Enum.GetValues<TEnum>()[index] : throw Expected($"one of {string.Join(", ", names)}", names);
    }

    /// <summary>The union of the members that a list names.</summary>
    public TEnum Choices<TEnum>()
        where TEnum : struct, Enum
    {
        var union = Items(',').Aggregate(0, (all, item) => all | Convert.ToInt32(item.Choice<TEnum>(), CultureInfo.InvariantCulture));
        return (TEnum)Enum.ToObject(typeof(TEnum), union);
    }

    public Phases Phases() => Checked(Choices<Phases>(), SettingRules.ProblemWithPhases);

    public string DatabasePath() => Checked(PortablePath(), path => SettingRules.ProblemWithDatabasePath(path, RootDirectory));

    public Storage.DatabaseUrl DatabaseUrl() => Storage.DatabaseUrl.Parse(_value as string)
        ?? throw Error($"{Name} must be {Storage.DatabaseUrl.Form}. Its value is not shown, as it may hold a password.");

    public IReadOnlyList<string> Paths() => Items(';').Select(item => item.PortablePath()).ToList() is { Count: > 0 } paths
        ? paths
        : throw Error($"{Name} is empty. List at least one path, or remove it to use the default.");

    public IReadOnlyList<string> Frameworks() =>
        Items(',').Select(item => item._value is string { Length: > 0 } name ? name : throw item.Expected("a target framework, such as \"net8.0\""))
            .ToList() is { Count: > 0 } names
            ? names
            : throw Error($"{Name} is empty. List at least one target framework, or remove it to use them all.");

    public IReadOnlyList<string> ExceptionNames() =>
        [.. Items(',').Select(item => item._value is string name && SettingRules.IsTypeName(name)
            ? name
            : throw item.Expected("a list of the names of exception types, such as \"InvalidOperationException\""))];

    public string EncodingName()
    {
        var name = _value as string ?? throw Expected("the name of an encoding");
        try
        {
            _ = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
            return name;
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            var known = Encoding.GetEncodings().Concat(CodePagesEncodingProvider.Instance.GetEncodings());
            throw Expected("the name of an encoding, such as windows-1252", known.Select(encoding => encoding.Name));
        }
    }

    public Regex RequirementPattern()
    {
        var written = _value as string ?? throw Expected("a regular expression in quotes");

        // In "\bid" the backslash starts an escape of TOML's, and the pattern would silently hold a backspace.
        if (written.Any(letter => char.IsControl(letter) && letter != '\t'))
        {
            throw Error($"{Name} holds a control character: {_written}. Use 'single quotes', in which a backslash stays as it is.");
        }

        try
        {
            // Python writes a named group as (?P<id>...).
            var pattern = new Regex(written.Replace("(?P<", "(?<", StringComparison.Ordinal), RegexOptions.CultureInvariant, TimeSpan.FromSeconds(2));
            return pattern.GroupNumberFromName("id") >= 0 && pattern.GroupNumberFromName("text") >= 0
                ? pattern
                : throw Expected(@"a regular expression with the groups id and text, as in '^(?<id>REQ_\d+) (?<text>.+)'");
        }
        catch (ArgumentException error)
        {
            throw Error($"{Name} is not a regular expression: {error.Message}");
        }
    }

    /// <summary>A table from paths to features or, in a variable, <c>path=feature;path=feature</c>.</summary>
    public IReadOnlyDictionary<string, string> Scopes()
    {
        const string Form = "a table from folders to features, as in { \"tests/Billing\" = \"002-billing\" }";
        var scopes = new Dictionary<string, string>();
        foreach (var pair in Untyped?.Split(';', StringSplitOptions.RemoveEmptyEntries) ?? [])
        {
            var sides = pair.Split('=', StringSplitOptions.TrimEntries);
            scopes[sides[0]] = sides is [[_, ..], [_, ..] feature] ? feature : throw Expected("a list such as tests/Billing=002-billing;tests/Cart=001-cart");
        }

        foreach (var entry in Untyped is not null ? [] : _value is Dictionary<string, Node> ? Entries() : throw Expected(Form))
        {
            scopes[entry.Name] = entry._value is string { Length: > 0 } feature
                ? feature
                : throw entry.Error($"{Name} must be {Form}, but {entry.Name} has no feature's name. A folder with a dot in it needs quotes.");
        }

        return scopes;
    }

    private static SettingValue InVariable(string variable, string text, string rootDirectory) =>
        new(variable, text, $"\"{text}\"", rootDirectory, null, 0);

    private static decimal? ParseWhole(string? text) =>
        decimal.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number) ? number : null;

    private decimal? Whole() => _value as decimal? ?? ParseWhole(Untyped);

    private string PortablePath()
    {
        if (_value is not string path || string.IsNullOrWhiteSpace(path))
        {
            throw Expected("a path");
        }

        if (path.Contains(SettingsText.Undecodable, StringComparison.Ordinal))
        {
            throw Error($"{Name} holds bytes that are not UTF-8. Save the file as UTF-8.");
        }

        // In "out\temp" the backslash starts an escape, and the path would silently hold a tab.
        return path.Any(char.IsControl)
            ? throw Error($"{Name} holds a control character: {_written}. In a path, write / for \\, or use 'single quotes'.")
            : path.Replace('\\', '/');
    }

    /// <summary>The items of a list. A single value stands for a list of one.</summary>
    private IEnumerable<SettingValue> Items(char separator) =>
        (_value as List<Node>)?.Select(item => InFile(_file!, Name, item))
        ?? Untyped?.Split(separator, StringSplitOptions.TrimEntries).Select(item => InVariable(Name, item, RootDirectory))
        ?? [this];

    private T Checked<T>(T value, Func<T, string?> findProblem) =>
        findProblem(value) is { } problem ? throw Error($"{Name} {problem}") : value;

    private ConfigurationException Expected(string expected, IEnumerable<string>? spellings = null) =>
        Error($"{Name} must be {expected}, but is {_written}."
            + (_value is string text && spellings is not null ? NearestSpelling.Suggest(text, spellings) : ""));
}
