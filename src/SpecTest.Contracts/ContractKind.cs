namespace SpecTest.Contracts;

/// <summary>The kind of a condition.</summary>
public enum ContractKind
{
    /// <summary><c>[Requires]</c>: the caller is at fault.</summary>
    Precondition,

    /// <summary><c>[Ensures]</c>: the method is at fault.</summary>
    Postcondition,

    /// <summary><c>[Invariant]</c>: the object's state is not valid.</summary>
    Invariant,
}
