using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;

namespace SpecTest.Contracts;

/// <summary>
/// Reads the simple parts of a precondition as constraint attributes, so that arguments are built to meet them. It must
/// never rule out a value that the condition allows; whatever it does not understand is left to the condition itself.
/// </summary>
internal static partial class PreconditionBounds
{
    private const string Name = @"@?(?<name>\w+)";
    private const string Subject = Name + @"(?<size>\.(?:Length|Count(?:\(\))?))?";
    private const string Constant = @"(?<constant>-?\s*[\w.]+(?:(?<=\d[eE])[+-]\w+)?)";
    private const string Operator = "(?<operator><=|>=|==|<|>)";

    /// <param name="condition">The text of a <c>[Requires]</c>.</param>
    /// <param name="parameter">A parameter of the method that the condition is written on.</param>
    /// <param name="type">The parameter's type in the method that will be called, which may fill in type arguments.</param>
    public static IEnumerable<Attribute> Of(string condition, ParameterInfo parameter, Type type) =>
        Conjuncts(condition).SelectMany(part => OfOne(part, parameter, type.Referent()));

    /// <summary>The parts that must all hold. There are none if the condition has alternatives, or text that could hide an operator.</summary>
    private static List<string> Conjuncts(string condition)
    {
        var (parts, depth, start) = (new List<string>(), 0, 0);
        for (var i = 0; i < condition.Length; i++)
        {
            depth += condition[i] switch { '(' or '[' or '{' => 1, ')' or ']' or '}' => -1, _ => 0 };
            if (condition[i] is '"' or '\'' || (depth == 0 && condition[i] is '|' or '?' or '^'))
            {
                return [];
            }

            if (depth == 0 && condition.AsSpan(i).StartsWith("&&"))
            {
                parts.Add(condition[start..i].Trim());
                start = ++i + 1;
            }
        }

        parts.Add(condition[start..].Trim());
        return [.. parts.SelectMany(part => Bracketed().Match(part) is { Success: true } match ? Conjuncts(match.Groups["inside"].Value) : [part])];
    }

    private static List<Attribute> OfOne(string part, ParameterInfo parameter, Type type)
    {
        var notNull = new RequiredAttribute { AllowEmptyStrings = true };
        if (Test().Match(part) is { Success: true } test && test.Groups["name"].Value == parameter.Name)
        {
            return test.Groups["test"].Value switch
            {
                "IsFinite" => [new FiniteAttribute()],
                "IsNullOrWhiteSpace" => [new RequiredAttribute()],
                "IsNullOrEmpty" or "Any" when IsCounted(type) => [notNull, new MinLengthAttribute(1)],
                _ => [notNull],
            };
        }

        var (match, isMirrored) = Comparison().Match(part) is { Success: true } plain && plain.Groups["name"].Value == parameter.Name
            ? (plain, false)
            : (Mirrored().Match(part), true);
        if (!match.Success || match.Groups["name"].Value != parameter.Name)
        {
            return [];
        }

        var isSize = match.Groups["size"].Success;
        var subject = isSize ? typeof(int) : Nullable.GetUnderlyingType(type) ?? type;
        var bounds = match.Groups["operator"].Captures.Zip(match.Groups["constant"].Captures)
            .Select(pair => (Operator: isMirrored ? Mirror(pair.First.Value) : pair.First.Value, Value: ValueOf(pair.Second.Value, subject, parameter)))
            .Where(bound => bound.Value is not null && (!isSize || IsCounted(type)))
            .SelectMany(bound => isSize ? OnLength(bound.Operator, (decimal)bound.Value!) : OnValue(bound.Operator, bound.Value!))
            .ToList();
        return bounds.Count == 0 ? [] : [notNull, .. bounds];
    }

    private static bool IsCounted(Type type) => type == typeof(string) || type.IsArray
        || (type.IsGenericType && !UserCode.Includes(type.Assembly) && type.IsAssignableTo(typeof(System.Collections.IEnumerable)));

    private static string Mirror(string comparison) => comparison[0] switch { '<' => ">" + comparison[1..], '>' => "<" + comparison[1..], _ => comparison };

    private static Attribute[] OnValue(string comparison, object bound) => comparison switch
    {
        ">" => [new GtAttribute(bound)],
        ">=" => [new GeAttribute(bound)],
        "<" => [new LtAttribute(bound)],
        "<=" => [new LeAttribute(bound)],
        _ => [new GeAttribute(bound), new LeAttribute(bound)],
    };

    private static Attribute[] OnLength(string comparison, decimal bound) => bound is < 0 or >= int.MaxValue || bound % 1 != 0 ? [] : comparison switch
    {
        ">" => [new MinLengthAttribute((int)bound + 1)],
        ">=" => [new MinLengthAttribute((int)bound)],
        "<" => bound == 0 ? [] : [new LengthAttribute(0, (int)bound - 1)],
        "<=" => [new LengthAttribute(0, (int)bound)],
        _ => [new LengthAttribute((int)bound, (int)bound)],
    };

    /// <summary>A double for a binary float and a decimal for any other number; null for what is no numeric constant.</summary>
    private static object? ValueOf(string text, Type subject, ParameterInfo parameter)
    {
        var (sign, body) = text.StartsWith('-') ? (-1, text[1..].Trim()) : (1, text);
        var value = char.IsAsciiDigit(body[0]) || body[0] == '.' ? Literal(body.Replace("_", "", StringComparison.Ordinal)) : Named(body, parameter);
        return (Type.GetTypeCode(subject), value) switch
        {
            _ when subject.IsEnum || value is null or Enum || Convert.GetTypeCode(value) is < TypeCode.SByte or > TypeCode.Decimal => null,
            (TypeCode.Single or TypeCode.Double, _) => sign * Convert.ToDouble(value, CultureInfo.InvariantCulture) is var real && double.IsFinite(real) ? real : null,

            // Compared with a binary float, a large integer is rounded first.
            ( >= TypeCode.SByte and <= TypeCode.Decimal, float or double) => null,
            ( >= TypeCode.SByte and <= TypeCode.Decimal, _) => sign * Convert.ToDecimal(value, CultureInfo.InvariantCulture),
            _ => null,
        };
    }

    private static object? Literal(string text)
    {
        var culture = CultureInfo.InvariantCulture;
        var digits = text.TrimEnd('u', 'U', 'l', 'L');
        return text.StartsWith("0x", StringComparison.OrdinalIgnoreCase) ? (ulong.TryParse(digits[2..], NumberStyles.HexNumber, culture, out var hex) ? hex : null)
            : ulong.TryParse(digits, NumberStyles.None, culture, out var whole) ? whole
            : text[^1] is 'm' or 'M' ? (decimal.TryParse(text[..^1], NumberStyles.Float, culture, out var exact) ? exact : null)
            : text[^1] is 'f' or 'F' ? (float.TryParse(text[..^1], NumberStyles.Float, culture, out var single) ? single : null)
            : double.TryParse(text.TrimEnd('d', 'D'), NumberStyles.Float, culture, out var real) ? real : (object?)null;
    }

    private static object? Named(string name, ParameterInfo parameter)
    {
        Type[] keywords = [typeof(sbyte), typeof(byte), typeof(short), typeof(ushort), typeof(int), typeof(uint), typeof(long), typeof(ulong)];
        var (owner, field) = name.Split('.') switch
        {
            [var keyword, var limit] => (Array.Find(keywords, type => Printing.TypeNames.Of(type) == keyword), limit),
            _ when parameter.Member is MethodBase method && Array.Exists(method.GetParameters(), other => other.Name == name) => (null, name),
            _ => (parameter.Member.DeclaringType, name),
        };
        var found = owner?.GetField(field, BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.FlattenHierarchy);
        return found is { IsLiteral: true }
            ? found.GetRawConstantValue()
            : found is { IsInitOnly: true, DeclaringType.ContainsGenericParameters: false } ? found.GetValue(null) : null;
    }

    [GeneratedRegex(@"^\((?<inside>(?>[^()]|(?<open>\()|(?<-open>\)))*)(?(open)(?!))\)$")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"^" + Subject + @"(?:\s*" + Operator + @"\s*" + Constant + @"|\s+is\s+" + Operator + @"\s*" + Constant + @"(?:\s+and\s+" + Operator + @"\s*" + Constant + ")*)$")]
    private static partial Regex Comparison();

    [GeneratedRegex("^" + Constant + @"\s*" + Operator + @"\s*" + Subject + "$")]
    private static partial Regex Mirrored();

    [GeneratedRegex("^(?:" + Name + @"(?:\s*!=\s*null|\s+is\s+not\s+null|\.(?<test>Any)\(\))|(?:![sS]tring\.(?<test>IsNullOrEmpty|IsNullOrWhiteSpace)|(?:double|float)\.(?<test>IsFinite))\(" + Name + @"\))$")]
    private static partial Regex Test();
}
