using System.Runtime.CompilerServices;
using SpecTest.Printing;

namespace SpecTest.Derivation;

/// <summary>
/// The calls that ended in an exception while an object was built. It travels beside the exception, which stays the
/// user's own.
/// </summary>
/// <param name="Call">The code of the object, as far as the call that threw.</param>
/// <param name="Remedy">Where the object was needed, and what to do if its arguments are invalid.</param>
internal sealed record FailedBuild(string Call, string Remedy)
{
    private static readonly ConditionalWeakTable<Exception, FailedBuild> s_byError = [];

    public static FailedBuild? Of(Exception? error) =>
        error is not null && s_byError.TryGetValue(error, out var build) ? build : null;

    public static void Note(Exception error, Slot slot, CallScript script)
    {
        var type = slot.Type.NotNull.ToString();
        var path = slot.Path == type ? "" : $"This {type} was needed for {slot.Path}.\n";
        var remedy = "If these values are invalid, throw an ArgumentException or an exception of your own for them, "
            + $"constrain them with attributes such as [Range], or give the type a strategy with Strategy.Register<{type}>(...). "
            + $"If {error.GetType().Name} is how your code refuses values, add it to the refusals setting.";
        s_byError.AddOrUpdate(error, new(Layout.Wrapped(script.ToCode()), path + remedy));
    }
}
