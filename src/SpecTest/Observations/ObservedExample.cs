using SpecTest.Choices;
using SpecTest.Context;
using SpecTest.Printing;
using SpecTest.Running;

namespace SpecTest.Observing;

/// <summary>What is noted of one example as it runs. Values are captured when they are drawn, before the test can change them.</summary>
internal sealed class ObservedExample : IExampleTrace
{
    private const string Executing = "execute:test";

    private readonly Subject _subject;
    private bool _isTested;

    /// <param name="subject">The property.</param>
    /// <param name="guide">The example's own guide, if any.</param>
    public ObservedExample(Subject subject, ChoiceGuide? guide)
    {
        _subject = subject;
        Recorder = guide as Recorder ?? new Recorder(guide);
        Guide = guide as Recorder ?? (ChoiceGuide)new Tap(Recorder);
    }

    /// <summary>The guide to run the example with.</summary>
    public ChoiceGuide Guide { get; }

    public Recorder Recorder { get; }

    public Laps Laps { get; } = new();

    /// <summary>Whether the input came from choices, so that a token can replay it.</summary>
    public bool IsGenerated { get; private set; }

    public string Representation { get; private set; } = "";

    public List<(string Name, byte[] Json)> Arguments { get; } = [];

    public Dictionary<string, object> Features { get; } = [];

    public void Build(Action<Action> generate)
    {
        IsGenerated = true;
        var names = _subject.ArgumentNames;
        var built = 0;
        Laps.Skip();
        try
        {
            generate(() => Laps.End("generate:" + names[built++]));
        }
        catch when (built < names.Count)
        {
            Laps.End("generate:" + names[built]);
            throw;
        }
    }

    public void BeginTest()
    {
        _isTested = true;
        Representation = _subject.Introduce(_subject.Print(_subject.Input));
        foreach (var (name, value) in _subject.ArgumentNames.Zip(_subject.ArgumentsOf(_subject.Input)))
        {
            Capture(name, value);
        }

        Laps.Skip();
    }

    public T Draw<T>(string name, Func<T> draw)
    {
        Laps.End(Executing);
        var value = draw();
        Laps.End("generate:" + name);
        Representation += "\n" + FailureText.Indent($"{name}: {CSharpPrinter.Print(value, typeof(T))}", "// ");
        Capture(name, value);
        Laps.Skip();
        return value;
    }

    public void Tell(string statement) => Representation += "\n" + statement;

    public void End()
    {
        if (_isTested)
        {
            Laps.End(Executing);
        }
    }

    private void Capture(string name, object? value)
    {
        Arguments.Add((name, JsonValues.Of(value)));
        if (JsonValues.SizeOf(value) is { } size)
        {
            Features["size:" + name] = size;
        }
    }

    /// <summary>Records an example without seeming to, so that the run treats it as it would with nobody watching.</summary>
    private sealed class Tap(Recorder recorder) : ChoiceGuide
    {
        public override ChoiceFormat Format => recorder.Format;

        public override bool IsRandom => recorder.IsRandom;

        public override Choice Choose(Choice proposal) => recorder.Choose(proposal);

        public override void Open(GroupKind kind, Type label) => recorder.Open(kind, label);

        public override void Close() => recorder.Close();

        public override bool Reject() => recorder.Reject();

        public override void Shorten(int length) => recorder.Shorten(length);
    }
}
