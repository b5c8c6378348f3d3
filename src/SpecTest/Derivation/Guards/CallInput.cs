namespace SpecTest.Derivation;

/// <summary>What a call is given. The target is null for a constructor or a static method.</summary>
internal readonly record struct CallInput(object? Target, object?[] Arguments);
