using System.Reflection;

namespace SpecTest.Sampling;

/// <summary>
/// The time zones that a test is likely to meet. A time that is drawn before its zone can be aimed at a change of the
/// clocks only if this is known beforehand.
/// </summary>
/// <param name="tests">The methods that take the inputs.</param>
/// <param name="usesZones">Whether their code uses a member of <see cref="TimeZoneInfo"/>.</param>
/// <param name="texts">The strings in that code, some of which may name a zone.</param>
internal sealed class ZoneHints(MethodBase[] tests, bool usesZones, string[] texts)
{
    private const int MostTypesSearched = 200;

    /// <summary>
    /// The zones that are generated. The list is fixed, since a machine's own differs and a replay needs the same
    /// options. Each entry has a quirk of its own.
    /// </summary>
    public static string[] Generated =>
    [
        "Europe/London", "Europe/Berlin", "America/New_York", "America/Los_Angeles", "America/St_Johns",
        "America/Sao_Paulo", "Africa/Casablanca", "Asia/Tokyo", "Asia/Kolkata", "Asia/Kathmandu", "Australia/Sydney",
        "Australia/Lord_Howe", "Pacific/Apia", "Pacific/Kiritimati",
    ];

    /// <summary>Null when this process has no data for the zone.</summary>
    public static TimeZoneInfo? Named(string id) =>
        TimeZoneInfo.TryFindSystemTimeZoneById(id, out var zone) ? zone : null;

    /// <summary>Empty for a test without zones.</summary>
    public TimeZoneInfo[] Find()
    {
        var takesZone = TakesZone();
        if (!takesZone && !usesZones)
        {
            return [];
        }

        var named = FindAll(texts.Where(LooksLikeId));
        return takesZone || named.Length == 0 ? [.. named, .. FindAll(Generated)] : named;
    }

    private static TimeZoneInfo[] FindAll(IEnumerable<string> ids) => [.. ids.Select(Named).OfType<TimeZoneInfo>()];

    // "Europe/Paris" is the form on Unix, and "Romance Standard Time" that on Windows.
    private static bool LooksLikeId(string text) =>
        char.IsAsciiLetterUpper(text[0])
        && !text.Contains('.')
        && (text.Contains('/') || text.EndsWith(" Standard Time", StringComparison.Ordinal));

    private static Type[] PartsOf(Type type)
    {
        if (type.GetElementType() is { } element)
        {
            return [element];
        }

        if (!UserCode.Includes(type.Assembly))
        {
            return type.GenericTypeArguments;
        }

        try
        {
            var fields = type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic);
            return [.. fields.Select(field => field.FieldType), .. type.GenericTypeArguments, type.BaseType ?? type];
        }
        catch (Exception absent) when (absent is IOException or TypeLoadException)
        {
            // A field's type is in an assembly that the tests do not have.
            return [];
        }
    }

    private bool TakesZone()
    {
        var seen = new HashSet<Type>();
        var inputs = tests.SelectMany(test => test.GetParameters());
        var waiting = new Queue<Type>(inputs.Select(input => input.ParameterType));
        while (seen.Count < MostTypesSearched && waiting.TryDequeue(out var type))
        {
            if (type == typeof(TimeZoneInfo))
            {
                return true;
            }

            foreach (var part in seen.Add(type) ? PartsOf(type) : [])
            {
                waiting.Enqueue(part);
            }
        }

        return false;
    }
}
