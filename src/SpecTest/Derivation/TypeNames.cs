namespace SpecTest.Derivation;

internal static class TypeNames
{
    public static string Of(Type type) => type.Name;
}
