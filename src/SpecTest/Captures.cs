using System.Reflection;

namespace SpecTest;

/// <summary>Tells apart the runs of one lambda, such as the rows of a theory.</summary>
internal static class Captures
{
    /// <summary>A digest of the plain values and the code that a lambda captured.</summary>
    public static int Fingerprint(object? value, int depth = 0) => value switch
    {
        null => 0,
        string or Enum or decimal or Type => value.GetHashCode(),
        Delegate code => HashCode.Combine(code.Method, Fingerprint(code.Target, depth + 1)),
        _ when value.GetType().IsPrimitive => value.GetHashCode(),
        _ when depth < 4 && value.GetType() is var type
            && (type.Name.StartsWith('<') || type.IsValueType || (type.GetMethod("<Clone>$") is not null && UserCode.Includes(type.Assembly))) =>
            type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
                .Aggregate(0, (hash, field) => HashCode.Combine(hash, Fingerprint(field.GetValue(value), depth + 1))),
        _ => 0,
    };
}
