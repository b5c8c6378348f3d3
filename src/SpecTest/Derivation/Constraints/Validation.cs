using System.ComponentModel.DataAnnotations;
using System.Reflection;
using SpecTest.Choices;
using SpecTest.Printing;

namespace SpecTest.Derivation;

/// <summary>Asks a <see cref="ValidationAttribute"/> for its verdict.</summary>
internal static class Validation
{
    /// <summary>Whether the attribute judges as the framework's own does: it is that, or a subclass that only fills in arguments.</summary>
    public static bool IsStandard(this ValidationAttribute attribute) => Judge(attribute, typeof(object)).IsFramework() && ContextJudge(attribute).IsFramework();

    public static bool MayNeedObject(this ValidationAttribute attribute) => attribute.RequiresValidationContext || ContextJudge(attribute) != typeof(ValidationAttribute);

    /// <summary>Judges a value that is no member of any object.</summary>
    /// <exception cref="ConfigurationException">The attribute threw.</exception>
    public static bool Accepts(this ValidationAttribute attribute, object? value, string name) =>
        Accepts(attribute, value, new ValidationContext(value ?? name) { DisplayName = name }, () => name);

    /// <summary>Judges a member of an object or, with no member, the object itself.</summary>
    /// <exception cref="ConfigurationException">The attribute threw.</exception>
    public static bool Accepts(this ValidationAttribute attribute, object? value, object owner, string? member) =>
        Accepts(attribute, value, new ValidationContext(owner) { MemberName = member }, () =>
            TypeNames.Of(owner.GetType()) + (member is null ? "" : "." + member));

    private static bool Accepts(
        ValidationAttribute attribute, object? value, ValidationContext context, Func<string> place)
    {
        try
        {
            return attribute.GetValidationResult(value, context) == ValidationResult.Success;
        }
        catch (Exception error) when (CouldNotConvert(attribute, error))
        {
            return false;
        }
        catch (Exception error) when (error is not (DiscardException or OutOfMemoryException))
        {
            var name = attribute.GetType().Name.Replace(nameof(Attribute), "", StringComparison.Ordinal);
            var shown = CSharpPrinter.Print(value, typeof(object));
            throw new ConfigurationException(
                $"{place()}: [{name}] threw {error.GetType().Name} for the value {shown}: {error.Message.TrimEnd('.')}. "
                    + "Make it refuse such a value, or name a strategy with [From].",
                error);
        }
    }

    // These two throw for a value that they cannot convert, such as a number that is too large. It is not valid.
    private static bool CouldNotConvert(ValidationAttribute attribute, Exception error) =>
        attribute is RangeAttribute or EnumDataTypeAttribute
        && attribute.IsStandard()
        && error is OverflowException or ArgumentException;

    private static Type ContextJudge(ValidationAttribute attribute) => Judge(attribute, typeof(object), typeof(ValidationContext));

    private static Type Judge(ValidationAttribute attribute, params Type[] parameters) =>
        attribute.GetType().GetMethod(nameof(attribute.IsValid), BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic, parameters)!.DeclaringType!;
}

/// <summary>What <see cref="UrlAttribute"/> means on a <see cref="Uri"/>. On .NET 8 it accepts only strings itself.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class WebUriAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => value is null or Uri { IsAbsoluteUri: true, Scheme: "http" or "https" or "ftp" };
}
