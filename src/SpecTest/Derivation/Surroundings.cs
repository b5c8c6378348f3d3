using System.Globalization;
using SpecTest.Choices;
using SpecTest.Sampling;
using SpecTest.Strategies;

namespace SpecTest.Derivation;

/// <summary>The types of .NET that tell code of its surroundings: errors, cancellation, cultures and time zones.</summary>
internal static class Surroundings
{
    // A fixed list, since that of a machine differs and a replay needs the same options. Each entry has a quirk of its
    // own.
    private static readonly string[] s_cultures =
        ["en-US", "en-GB", "de-DE", "de-CH", "fr-FR", "sv-SE", "tr-TR", "ru-RU", "pt-BR", "hi-IN", "ja-JP", "zh-CN", "th-TH", "ar-SA", "fa-IR", "he-IL"];

    public static IStrategy? For(Type type) =>
        type == typeof(CancellationToken) ? Strategy.Booleans().Select(static isCancelled => new CancellationToken(isCancelled))
        : type == typeof(CultureInfo) ? Installed(CultureInfo.InvariantCulture, s_cultures, FindCulture)
        : type == typeof(TimeZoneInfo) ? Installed(TimeZoneInfo.Utc, ZoneHints.Generated, ZoneHints.Named)
        : type == typeof(Exception) ? Typed.For(type).OneOf(
            new[] { type, typeof(InvalidOperationException), typeof(ArgumentException), typeof(IOException), typeof(TimeoutException), typeof(OperationCanceledException) }
                .Select(kind => Exceptions(kind)!))
        : type.IsSubclassOf(typeof(Exception)) ? Exceptions(type)
        : null;

    /// <summary>Null for any other type, and for the examples of a format that could not generate one.</summary>
    public static IStrategy? FormatProviders(Slot slot) =>
        slot.Type.Type == typeof(IFormatProvider) && slot.Format >= ChoiceFormat.Second
            ? Typed.For(typeof(IFormatProvider)).Cast(For(typeof(CultureInfo))!)
            : null;

    private static IStrategy? Exceptions(Type type) => type.IsAbstract || type.GetConstructor([typeof(string), typeof(Exception)]) is not { } constructor
        ? null
        : Typed.For(type).Cast(Strategy.Text()
            .Select(message => constructor.Invoke([message, constructor.DeclaringType == typeof(AggregateException) ? new TimeoutException() : null])));

    private static CultureInfo? FindCulture(string name)
    {
        try
        {
            return CultureInfo.GetCultureInfo(name, predefinedOnly: true);
        }
        catch (CultureNotFoundException)
        {
            return null;
        }
    }

    private static IStrategy Installed<T>(T neutral, string[] names, Func<string, T?> find)
        where T : class
    {
        var found = Array.ConvertAll(names, name => find(name));
        var missing = string.Join(", ", names.Where((_, index) => found[index] is null));
        return Caveat.Attach(
            Strategy.SampledFrom([neutral, .. found.Select(value => value ?? neutral)]),
            missing.Length == 0 ? [] : [Caveat.Always(
                typeof(T).Name,
                $"No {typeof(T).Name} was generated for {missing}, as this process has no data for them.",
                "Install that data where the tests run.")]);
    }
}
