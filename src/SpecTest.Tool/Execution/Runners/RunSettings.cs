using System.Xml;
using System.Xml.Linq;

namespace SpecTest.Tool.Execution.Runners;

/// <summary>A copy of a project's <c>.runsettings</c> with additions. A filter in a file has no limit of length, as one on a command line has.</summary>
internal sealed class RunSettings
{
    private readonly XElement _settings;

    public RunSettings(TestTarget target)
    {
        try
        {
            _settings = target.RunSettings is { } path ? XElement.Load(path) : new XElement("RunSettings");
        }
        catch (Exception error) when (error is XmlException or IOException)
        {
            throw new CannotVerifyException($"The file that RunSettingsFilePath names cannot be read: {error.Message}", new Location(target.Project));
        }
    }

    public void Set(string section, string name, string value) => Section(section).SetElementValue(name, value);

    /// <summary>Selects only what both this filter and the user's own select.</summary>
    public void Narrow(string section, string name, string filter, string conjunction) =>
        Set(section, name, Section(section).Element(name)?.Value.Trim() is { Length: > 0 } own ? $"({own}){conjunction}({filter})" : filter);

    public string Save(RunRequest request)
    {
        var path = request.PathOf("spec-test.runsettings");
        _settings.Save(path);
        return path;
    }

    private XElement Section(string name)
    {
        if (_settings.Element(name) is null)
        {
            _settings.Add(new XElement(name));
        }

        return _settings.Element(name)!;
    }
}
