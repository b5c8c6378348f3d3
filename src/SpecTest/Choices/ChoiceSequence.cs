namespace SpecTest.Choices;

/// <summary>An example as it is stored: its choices in order, without their groups.</summary>
internal sealed record ChoiceSequence(IReadOnlyList<Choice> Choices, ChoiceFormat Format = ChoiceFormat.Latest);
