namespace SpecTest.Contracts.Weaver;

/// <summary>A reason to fail the build, worded for the user.</summary>
internal sealed class WeaveException(string message) : Exception(message);
