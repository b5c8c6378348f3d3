namespace SpecTest.Configuration;

/// <summary>One setting: its key in a file, its environment variable, and how a value for it is read.</summary>
internal sealed class SettingKey<TSettings>(string name, string variable, Func<TSettings, SettingValue, TSettings> apply)
    where TSettings : class
{
    public string Name { get; } = name;

    public string Variable { get; } = variable;

    public TSettings Apply(TSettings settings, SettingValue value) => apply(settings, value);
}
