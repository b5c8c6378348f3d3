using Mono.Cecil;
using Mono.Cecil.Cil;

namespace SpecTest.Contracts.Weaver;

/// <summary>Gives woven code its lines in the PDB, so that a violation's stack trace points at the contract.</summary>
internal static class SourceLines
{
    public static void Mark(MethodDefinition method, Instruction? entry, int entryLine, Instruction? exit, int exitLine)
    {
        var points = method.DebugInformation.SequencePoints;

        // The last point is in the member's own file; a constructor's first may be a field initializer in another.
        var known = (method.MoveNext() ?? method).DebugInformation.SequencePoints.LastOrDefault(point => !point.IsHidden);
        if (known is null)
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
