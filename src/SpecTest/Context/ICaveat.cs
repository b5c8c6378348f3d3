namespace SpecTest.Context;

/// <summary>Values that a strategy may have left out, which make a pass weak.</summary>
internal interface ICaveat
{
    /// <summary>Null once the values have turned up after all.</summary>
    Weakness? Weakness { get; }

    /// <summary>The same after a run that tried every input, where a few examples show as much as many.</summary>
    Weakness? WeaknessOfAllInputs => Weakness;
}
