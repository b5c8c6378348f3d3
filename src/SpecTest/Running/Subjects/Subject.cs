using SpecTest.Choices;
using SpecTest.Context;
using SpecTest.Sampling;

namespace SpecTest.Running;

/// <summary>
/// A property as the run loop sees it. It holds the current input itself, so that the loop needs neither its type
/// nor a box for it.
/// </summary>
internal abstract class Subject(TestIdentity identity)
{
    protected const string AnyOtherValue = "// or any other value";

    public TestIdentity Identity { get; } = identity;

    public abstract object? Input { get; }

    public abstract IReadOnlyList<string> ArgumentNames { get; }

    /// <summary>Whether its input is one group of choices, with a child for each of <see cref="PartNames"/>.</summary>
    public virtual bool InputIsProduct => false;

    /// <summary>The parts of an input that vary by themselves: its arguments, or the items of its tuple.</summary>
    public virtual IReadOnlyList<string> PartNames => ArgumentNames;

    /// <summary>The current input's value for each of <see cref="PartNames"/>.</summary>
    public virtual IReadOnlyList<object?> PartValues => ArgumentsOf(Input);

    /// <summary>How many inputs the user gave outright.</summary>
    public virtual int ExplicitCount => 0;

    /// <summary>Whether a violated <c>[Requires(Assume = true)]</c> discards the example.</summary>
    public virtual bool HonoursAssumedPreconditions => true;

    /// <summary>Whether its counterexample is the statements that it gives to <see cref="ExampleContext.Tell"/>, after <see cref="Introduce"/>.</summary>
    public virtual bool TellsItsSteps => false;

    /// <summary>Whether an input that has failed may pass with nothing mended, so that a stored one is never dropped.</summary>
    public virtual bool FailsByChance => false;

    /// <summary>Why its examples cannot run side by side. Null when they can.</summary>
    public virtual string? WhyOneAtATime => null;

    /// <summary>What the framework gave the constructor of the test's class, where it runs the class once for each set of arguments.</summary>
    public virtual object?[]? FixtureArguments => null;

    /// <summary>The same property with a current input of its own, for another thread.</summary>
    public Subject Fork() => (Subject)MemberwiseClone();

    /// <summary>
    /// After a run that found no failure: why it still tested nothing, or null. Advice goes to <paramref name="warn"/>.
    /// </summary>
    public virtual string? FindUntested(int examples, Action<string> warn) => null;

    /// <summary>After a run that passed: what it knows to have been left out.</summary>
    public virtual IEnumerable<Weakness> Weaknesses(int examples) => [];

    /// <summary>Makes a generated value the current input.</summary>
    public abstract void Generate(ChoiceSource source);

    /// <summary>The same, for an observer that times each argument.</summary>
    public abstract void Generate(ChoiceSource source, Action afterEachArgument);

    /// <summary>An input's value for each of <see cref="ArgumentNames"/>.</summary>
    public abstract IReadOnlyList<object?> ArgumentsOf(object? input);

    /// <summary>The parts of a recorded input that a report can say something about.</summary>
    public abstract IReadOnlyList<Node> PartsOf(Node input);

    /// <summary>A printed input, with a comment on each of its <see cref="PartsOf">parts</see> that makes no difference.</summary>
    public abstract string MarkFree(string printed, IReadOnlyList<int> parts);

    /// <summary>Makes one of the user's own inputs the current one.</summary>
    public virtual void UseExplicit(int index) => throw new ArgumentOutOfRangeException(nameof(index));

    /// <summary>Runs the test on the current input, and blocks until it is over.</summary>
    public abstract bool Execute();

    /// <summary>An input as a C# expression.</summary>
    public abstract string Print(object? input);

    /// <summary>A printed input as the report shows it.</summary>
    public virtual string Introduce(string printed) => printed;

    /// <summary>The attribute that would keep an input as an explicit example, if there can be one.</summary>
    public virtual string? PrintAsExample(object? input) => null;

    /// <summary>The code that would replay a token.</summary>
    public virtual string PrintReplay(string token) => $"new PropertySettings {{ Replay = \"{token}\" }}";

    /// <summary>The runs from here on are those that the report shows.</summary>
    public virtual void BeginReport()
    {
    }
}
