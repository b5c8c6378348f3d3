using SpecTest.Context;

namespace SpecTest.Running;

/// <summary>
/// Asks SpecTest.Contracts to throw, though the program has given it a handler. A run learns only from the exception
/// that generated arguments were refused, and would otherwise call code outside its preconditions.
/// </summary>
internal static class ContractHook
{
    private static readonly AsyncLocal<bool> s_isDemanded = new();

    /// <summary>The library does not reference that package, which finds the function by this name.</summary>
    public static void Install() =>
        AppContext.SetData("SpecTest.WantsContractException", (Func<string, bool, bool, bool>)Wants);

    /// <summary>Every violation throws until the result is disposed of.</summary>
    public static Demand DemandExceptions()
    {
        s_isDemanded.Value = true;
        return default;
    }

    private static bool Wants(string member, bool isPrecondition, bool isAssumed) => ExampleContext.Current switch
    {
        _ when s_isDemanded.Value => true,
        { IsGenerating: true } => isPrecondition,
        var example => isAssumed && example?.IsCalledByTest?.Invoke(member) is true,
    };

    public readonly struct Demand : IDisposable
    {
        public void Dispose() => s_isDemanded.Value = false;
    }
}
