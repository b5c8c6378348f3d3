namespace SpecTest.Choices;

/// <summary>
/// Which choices the strategies make, and what they mean. An example keeps the format that it was made in, when it is
/// replayed, shrunk and stored again, so it gives the same value after its type has gained ways. Never renumber.
/// </summary>
internal enum ChoiceFormat : byte
{
    First = 1,

    /// <summary>
    /// Derived strategies know more types, factories, methods and subtypes, and machines more results.
    /// </summary>
    Second = 2,

    /// <summary>The format of every new example.</summary>
    Latest = Second,
}
