using SpecTest.Context;

namespace SpecTest.Derivation;

/// <summary>Whether a method that builds up an object's state has ever done so.</summary>
/// <param name="type">The object's type, by name.</param>
/// <param name="method">The method's name.</param>
/// <param name="remedy">How to give the type a strategy.</param>
internal sealed class MethodRecord(string type, string method, string remedy) : Caveat
{
    /// <summary>A method that needs other calls before it fails often, so a few failures show nothing.</summary>
    private const int EnoughCalls = 30;

    private int _calls;

    public override Weakness? Weakness => IsLifted || _calls < EnoughCalls ? null : new(
        WeaknessKind.CaseNeverBuilt,
        $"{type}.{method}",
        $"No {type} was ever changed by {method}, which refused or ignored every call that it was given.",
        remedy);

    public void Note(bool hasWorked)
    {
        if (!IsLifted)
        {
            IsLifted = hasWorked;
            _calls++;
        }
    }
}
