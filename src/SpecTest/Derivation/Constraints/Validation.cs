using System.ComponentModel.DataAnnotations;
using System.Reflection;

namespace SpecTest.Derivation;

/// <summary>Asks a <see cref="ValidationAttribute"/> for its verdict.</summary>
internal static class Validation
{
    /// <summary>Whether the attribute judges as the framework's own does: it is that, or a subclass that only fills in arguments.</summary>
    public static bool IsStandard(this ValidationAttribute attribute) => Judge(attribute, typeof(object)).IsFramework() && ContextJudge(attribute).IsFramework();

    public static bool MayNeedObject(this ValidationAttribute attribute) => attribute.RequiresValidationContext || ContextJudge(attribute) != typeof(ValidationAttribute);

    /// <summary>Judges a value that is no member of any object.</summary>
    public static bool Accepts(this ValidationAttribute attribute, object? value, string name) =>
        attribute.GetValidationResult(value, new ValidationContext(value ?? name) { DisplayName = name }) == ValidationResult.Success;

    public static bool Accepts(this ValidationAttribute attribute, object? value, object owner, string? member) =>
        attribute.GetValidationResult(value, new ValidationContext(owner) { MemberName = member }) == ValidationResult.Success;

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
