using SpecTest.Choices;
using SpecTest.Context;

namespace SpecTest.Running;

/// <summary>Runs examples with recording on, so that their choices can be edited, stored or replayed.</summary>
internal sealed class TrialRunner(ExampleRunner runner)
{
    /// <summary>Builds and executes an example.</summary>
    /// <param name="seed">For whatever the guide leaves to chance.</param>
    /// <param name="guide">Supplies the choices.</param>
    /// <param name="beforeExecuting">Sees the built input while the test has not yet changed it.</param>
    public Trial Run(ulong seed, ChoiceGuide guide, Action? beforeExecuting = null)
    {
        var recorder = new Recorder(guide);
        var isRepeating = guide is FlatReplay;
        var outcome = runner.Build(seed, recorder, isRepeating);
        if (outcome != Outcome.Passed)
        {
            return new(outcome, recorder.ToTree(), runner.Context.Remarks);
        }

        beforeExecuting?.Invoke();
        return Finish(recorder, isRepeating);
    }

    /// <summary>Executes the input that was just built with <paramref name="recorder"/>.</summary>
    public Trial Finish(Recorder recorder, bool isRepeating = false)
    {
        var context = runner.Context;
        var outcome = runner.Execute(recorder, isRepeating);
        using (context.PauseDraws())
        {
            return new(outcome, recorder.ToTree(), runner.Context.Remarks);
        }
    }

    /// <summary>The tree of an example that ran without recording: its arguments built again, and the draws that the test made.</summary>
    /// <param name="seed">The example's seed.</param>
    /// <param name="guide">The example's guide, back at its start.</param>
    /// <param name="remarks">What the test said.</param>
    public ChoiceGroup Rebuild(ulong seed, ChoiceGuide? guide, Remarks? remarks)
    {
        var recorder = new Recorder(guide);
        runner.Build(seed, recorder, isRepeating: true);
        var arguments = recorder.ToTree();
        return remarks?.Recorder is { } draws ? arguments.WithChildren([.. arguments.Children, .. draws.ToTree().Children]) : arguments;
    }
}
