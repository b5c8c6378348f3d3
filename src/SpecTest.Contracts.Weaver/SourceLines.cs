using Mono.Cecil.Cil;

namespace SpecTest.Contracts.Weaver;

/// <summary>Gives woven code its lines in the PDB, so that a violation's stack trace points at the contract.</summary>
internal static class SourceLines
{
    public static void Mark(Target target, Instruction? entry, Instruction? exit)
    {
        var method = target.Method;
        var points = method.DebugInformation.SequencePoints;

        // The last point is in the member's own file; a constructor's first may be a field initializer in another.
        var known = (method.MoveNext() ?? method).DebugInformation.SequencePoints.LastOrDefault(point => !point.IsHidden);

        // Only the stand-in's two statements are mapped to the user's file.
        var lines = target.StandIn?.DebugInformation.SequencePoints
            .Where(point => !point.IsHidden && !point.Document.Url.EndsWith(".Hooks.g.cs", StringComparison.Ordinal))
            .Select(point => point.StartLine)
            .ToList();
        if (known is null || lines is not [var entryLine, var exitLine])
        {
            return;
        }

        if (entry is not null)
        {
            points.Insert(0, At(entry, known.Document, entryLine));
        }

        if (exit is not null)
        {
            points.Add(At(exit, known.Document, exitLine));
        }
    }

    private static SequencePoint At(Instruction step, Document document, int line) =>
        new(step, document) { StartLine = line, EndLine = line, StartColumn = 1, EndColumn = 2 };
}
