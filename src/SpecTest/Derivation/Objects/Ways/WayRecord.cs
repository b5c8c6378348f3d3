using SpecTest.Context;

namespace SpecTest.Derivation;

/// <summary>
/// Whether a way has ever given a value. One that never has is a case that was left out, wherever it was needed: as
/// one of several ways, in one subtype, in a list that stayed empty or a member that stayed null.
/// </summary>
internal sealed class WayRecord(Weakness weakness) : Caveat
{
    public override Weakness? Weakness => IsLifted ? null : weakness;

    public void NoteValue() => IsLifted = true;

    /// <summary>No value comes of a refusal, so the record has to tell the run of itself.</summary>
    public void NoteRefusal()
    {
        if (!IsLifted)
        {
            Announce();
        }
    }
}
