using System.CommandLine;
using System.Globalization;
using SpecTest.Configuration;
using SpecTest.Tool.Discovery;
using SpecTest.Tool.Targets;

namespace SpecTest.Tool.Commands;

/// <summary>The flags of the commands that run tests.</summary>
internal sealed class RunOptions
{
    private readonly Option<bool> _properties = CommonOptions.Switch("--properties", "Run only the property tests.");
    private readonly Option<bool> _noProperties = CommonOptions.Switch("--no-properties", "Run no property test.");
    private readonly Option<string> _maxExamples = Number("--max-examples", "Examples for each property, whatever the settings or the test say.", 1, int.MaxValue);
    private readonly Option<string> _seed = Number("--seed", "Generate the same examples as every other run with this seed.", 0, ulong.MaxValue);
    private readonly Option<string> _profile = Profile();
    private readonly Option<bool> _observe = CommonOptions.Switch("--observe", "Write a line of JSON about each example of each property.");
    private readonly Option<bool> _coverage = CommonOptions.Switch("--coverage", "Measure which lines of the project's own code run.", "-c");
    private readonly Option<bool> _strict = CommonOptions.Switch("--strict",
        "Count weak evidence as missing: tests that cannot fail, properties that left inputs out, or changed words.");
    private readonly bool _offersPage;

    public RunOptions(Command command)
        : this(command, isWholeRun: false)
    {
    }

    private RunOptions(Command command, bool isWholeRun)
    {
        Option[] options = isWholeRun
            ? [_maxExamples, _seed, _profile, _strict]
            : [_properties, _noProperties, _maxExamples, _seed, _profile, _observe, _coverage, _strict];
        foreach (var option in options)
        {
            command.Add(option);
        }

        _offersPage = command.Options.Any(option => option.Name == ReportFormat.Html.Flag);
        RefuseBoth(command, _properties, _noProperties);
    }

    /// <summary>Only the flags that bear on a verdict and leave no test out.</summary>
    public static RunOptions ForWholeRun(Command command) => new(command, isWholeRun: true);

    public static void RefuseBoth(Command command, Option<bool> one, Option<bool> other) => command.Validators.Add(result =>
    {
        if (result.GetValue(one) && result.GetValue(other))
        {
            result.AddError($"Give {one.Name} or {other.Name}, not both.");
        }
    });

    public Selection Read(ParseResult parsed) => new()
    {
        Kind = parsed.GetValue(_properties) ? TestKind.Property : parsed.GetValue(_noProperties) ? TestKind.Example : null,
        MeasuresLines = parsed.GetValue(_coverage),
        IsStrict = parsed.GetValue(_strict),
        Variables = new Dictionary<string, string?>
        {
            ["SPEC_TEST_MAX_EXAMPLES"] = parsed.GetValue(_maxExamples),
            ["SPEC_TEST_SEED"] = parsed.GetValue(_seed),
            [ResolvedSettings.ProfileVariable] = parsed.GetValue(_profile),
            ["SPEC_TEST_OBSERVE"] = parsed.GetValue(_observe) || WritesPage(parsed) ? "1" : null,
        }.Where(setting => setting.Value is not null).ToDictionary(setting => setting.Key, setting => setting.Value!),
    };

    public static Option<string> Profile() => CommonOptions.Valued<string>("--profile", "NAME", "A profile of the settings file, such as ci.");

    public static Option<string> Number(string name, string description, ulong least, ulong most)
    {
        var option = new Option<string>(name) { Description = description, HelpName = "N" };
        option.Validators.Add(result =>
        {
            if (result.Tokens is [var token]
                && !(ulong.TryParse(token.Value, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most))
            {
                result.AddError($"{name} must be a whole number from {least} to {most}, but is \"{token.Value}\".");
            }
        });
        return option;
    }

    private bool WritesPage(ParseResult parsed) => _offersPage && parsed.GetValue<string>(ReportFormat.Html.Flag) is not null;
}
