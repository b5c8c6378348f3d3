using System.Runtime.CompilerServices;
using SpecTest.Configuration;
using SpecTest.Foundation;
using SpecTest.Journal;
using SpecTest.Running;
using SpecTest.Stateful;

namespace SpecTest;

public static partial class Property
{
    /// <summary>
    /// Takes a new <typeparamref name="TMachine"/> through generated sequences of its <see cref="RuleAttribute"/> methods, and
    /// checks its <see cref="StateInvariantAttribute"/> methods after each. It throws with the fewest steps that fail.
    /// </summary>
    /// <typeparam name="TMachine">A class with a constructor that takes nothing. It is set up by its
    /// <c>InitializeAsync</c>, if it has one. Its tasks are waited for, and it is disposed of.</typeparam>
    /// <param name="settings">Overrides the settings file.</param>
    /// <param name="caller">Filled in by the compiler; with the class, it names the property in the example database.</param>
    /// <exception cref="PropertyFailedException">The property failed.</exception>
    /// <exception cref="ConfigurationException">The class, a setting or a strategy cannot work.</exception>
    public static void CheckMachine<TMachine>(PropertySettings? settings = null, [CallerMemberName] string caller = "")
    {
        var machine = new Machine(typeof(TMachine));
        CheckBlocking(new SequentialSubject(machine, IdentityOf(machine, caller), ResolvedSettings.For(settings).MaxSteps), machine.IsAsync, settings);
    }

    /// <summary>
    /// Runs the rules of <typeparamref name="TMachine"/> on several threads at once. It fails if one throws, or if no order of
    /// the same calls, taken one at a time on a new object, returns what they returned.
    /// </summary>
    /// <typeparam name="TMachine">As for <see cref="CheckMachine"/>. Its rules return what the code under test does.</typeparam>
    /// <param name="settings">Overrides the settings file.</param>
    /// <param name="threads">From 2 to 4.</param>
    /// <param name="caller">Filled in by the compiler; with the class, it names the property in the example database.</param>
    /// <exception cref="PropertyFailedException">The property failed.</exception>
    /// <exception cref="ConfigurationException">The class, a setting or a strategy cannot work.</exception>
    public static void CheckMachineConcurrently<TMachine>(PropertySettings? settings = null, int threads = 2, [CallerMemberName] string caller = "")
    {
        Require.That(threads is >= 2 and <= ConcurrentSubject.MostThreads,
            $"Property.CheckMachineConcurrently: threads is {threads}, but must be from 2 to {ConcurrentSubject.MostThreads}.");
        var machine = new Machine(typeof(TMachine));
        CheckBlocking(new ConcurrentSubject(machine, IdentityOf(machine, caller, $"/{threads} threads"), threads, ResolvedSettings.For(settings).MaxSteps),
            isAsynchronous: false, settings);
    }

    private static TestIdentity IdentityOf(Machine machine, string caller, string mode = "") =>
        TestIdentity.OfMachine(machine.Type, [.. machine.Rules.Select(rule => rule.Method).Concat(machine.Invariants).Select(method => method.Info)], caller, mode);

    /// <summary>Tasks are waited for away from the caller's <see cref="SynchronizationContext"/>, where they could deadlock.</summary>
    private static void CheckBlocking(Subject subject, bool isAsynchronous, PropertySettings? settings)
    {
        var journal = JournalWriter.StartFromStack();
        ThrowIfFailed(isAsynchronous ? OwnThread.Start(() => Test(subject, settings, journal)).GetAwaiter().GetResult() : Test(subject, settings, journal));
    }
}
