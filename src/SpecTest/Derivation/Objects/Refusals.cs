using System.ComponentModel.DataAnnotations;
using System.Runtime.InteropServices;
using SpecTest.Configuration;

namespace SpecTest.Derivation;

/// <summary>Tells an exception with which the user's code refuses its arguments from one that shows a fault.</summary>
internal static class Refusals
{
    private static readonly AsyncLocal<IReadOnlyList<string>?> s_listed = new();

    /// <summary>The names that the <c>refusals</c> setting lists for the current run, on each of its threads.</summary>
    public static IReadOnlyList<string>? Listed
    {
        get => s_listed.Value;
        set => s_listed.Value = value;
    }

    /// <summary>Whether any constructor, factory or method says no by throwing this.</summary>
    public static bool Include(Exception error) =>
        error is ArgumentException or ValidationException or SlowCallException { IsLeftOut: true }
        || IsDeclaredForIt(error)
        || IsListed(error);

    /// <summary>The same for a method of an object, which may also be in no state to do what it is asked.</summary>
    public static bool IncludeForMethod(Exception error) => error is InvalidOperationException || Include(error);

    /// <summary>Whether this is how .NET's own parsers and conversions say that a value does not fit.</summary>
    public static bool IsMisfit(Exception error) =>
        error is FormatException or OverflowException or InvalidCastException or InvalidOperationException
            or NotSupportedException or KeyNotFoundException or InvalidDataException or EndOfStreamException
            or System.Text.Json.JsonException or System.Xml.XmlException;

    /// <summary>Whether it is one of .NET's types that code commonly throws at a broken rule.</summary>
    public static bool SeemsDeliberate(Exception error) => !IsForTheRun(error)
        && (error is InvalidOperationException or NotSupportedException or FormatException or ApplicationException
            || error.GetType() == typeof(Exception));

    /// <summary>Whether the exception is not about the input, and so must reach the run whatever threw it.</summary>
    public static bool IsForTheRun(Exception error) => UserCode.IsHarness(error.GetType().Assembly);

    /// <summary>Whether it is a contract's precondition.</summary>
    public static bool IsPrecondition(Exception error) =>
        error.GetType().FullName == "SpecTest.Contracts.ContractException"
        && error.GetType().GetProperty("Kind")?.GetValue(error)?.ToString() == "Precondition";

    /// <summary>Whether its type is the user's or a library's, and derives from none that stands for a fault.</summary>
    private static bool IsDeclaredForIt(Exception error) =>
        !error.GetType().IsFramework()
        && !IsForTheRun(error)
        && error is not (NullReferenceException or ArithmeticException or IOException or ExternalException or TimeoutException)
        && error.GetType().Namespace != "Microsoft.CSharp.RuntimeBinder";

    // Strategy.Sample has no run, but the settings file holds for it too.
    private static bool IsListed(Exception error) => !IsForTheRun(error) && (Listed ?? ResolvedSettings.For(null).Refusals)
        .Any(name => error.GetType().Lineage().Any(type => type.Name == name || type.FullName == name));
}
