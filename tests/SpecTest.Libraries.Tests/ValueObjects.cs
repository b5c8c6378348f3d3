using Vogen;

namespace SpecTest.Libraries.Tests;

[ValueObject<int>]
public readonly partial struct Stars
{
    private static Validation Validate(int count) => count is >= 1 and <= 5 ? Validation.Ok : Validation.Invalid();
}

[ValueObject<string>]
public sealed partial class Nickname
{
    private static Validation Validate(string text) => text.Length > 0 ? Validation.Ok : Validation.Invalid();
}
