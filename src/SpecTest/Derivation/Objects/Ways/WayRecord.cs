using SpecTest.Context;

namespace SpecTest.Derivation;

/// <summary>
/// Whether a way has ever given a value. One that never has is a case that was left out, wherever it was needed: as
/// one of several ways, in one subtype, in a list that stayed empty or a member that stayed null.
/// </summary>
/// <param name="name">The name of the limit.</param>
/// <param name="absence">A sentence that ends in the name of the way, without its full stop.</param>
/// <param name="remedy">How to give the type a strategy.</param>
internal sealed class WayRecord(string name, string absence, string remedy) : Caveat
{
    private string? _brokenConstraint;

    public override Weakness? Weakness => IsLifted ? null : new(WeaknessKind.CaseNeverBuilt, name, Reason, remedy);

    private string Reason => _brokenConstraint is null
        ? $"{absence}, which refused every argument that it was given."
        : $"{absence}, as what it made was discarded by {_brokenConstraint}.";

    public void NoteValue() => IsLifted = true;

    /// <summary>No value comes of a refusal, so the record has to tell the run of itself.</summary>
    /// <param name="brokenConstraint">What refused the object, if the way did make one.</param>
    public void NoteRefusal(string? brokenConstraint)
    {
        if (!IsLifted)
        {
            _brokenConstraint ??= brokenConstraint;
            Announce();
        }
    }
}
