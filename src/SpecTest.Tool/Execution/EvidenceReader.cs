using SpecTest.Tool.Discovery;

namespace SpecTest.Tool.Execution;

/// <summary>Reads what the contracts of one project's run wrote. <c>EvidenceLog</c> in SpecTest.Contracts defines the files.</summary>
internal static class EvidenceReader
{
    private const int Format = 1;
    private const int SlotsInPage = 1024;
    private const int SlotSize = 64;
    private const byte MemberRecord = 1;
    private const byte ViolationRecord = 2;

    public static IReadOnlyList<ContractEvidence> Read(string folder) =>
        [.. Directory.GetFiles(folder, "*.contracts").Order(StringComparer.Ordinal).SelectMany(ReadProcess)];

    private static IEnumerable<ContractEvidence> ReadProcess(string log)
    {
        var (members, violations) = (new List<(int Slot, string Assembly, string Entry)>(), new List<(int Slot, Violation Violation)>());
        try
        {
            using var reader = OpenShared(log);
            if (reader.ReadInt32() is not Format and var format)
            {
                throw Unreadable($"it is in format {format}, and this tool reads format {Format}");
            }

            while (reader.BaseStream.Position < reader.BaseStream.Length)
            {
                switch (reader.ReadByte(), reader.ReadInt32())
                {
                    case (MemberRecord, var slot):
                        members.Add((slot, reader.ReadString(), reader.ReadString()));
                        break;
                    case (ViolationRecord, var slot) when Enum.TryParse<ViolationKind>(reader.ReadString(), out var kind):
                        violations.Add((slot, new Violation(kind, reader.ReadString(), reader.ReadString(), reader.ReadString())));
                        break;
                    default:
                        throw Unreadable("it is damaged");
                }
            }
        }
        catch (EndOfStreamException)
        {
            // The process died as it wrote. A violation is counted before it is logged, so only its message is lost.
        }

        var bySlot = violations.ToLookup(logged => logged.Slot, logged => logged.Violation);
        return members.Where(member => member.Entry.Length > 0).GroupBy(member => member.Slot / SlotsInPage).SelectMany(page =>
        {
            using var counts = OpenShared(Path.ChangeExtension(log, $"{page.Key}.counts"));
            return page.Select(member =>
            {
                counts.BaseStream.Position = member.Slot % SlotsInPage * SlotSize;
                return new ContractEvidence(
                    new DiscoveredContract(member.Assembly, member.Entry), counts.ReadInt64(), counts.ReadInt64(), counts.ReadInt64(), [.. bySlot[member.Slot]]);
            }).ToList();
        });
    }

    private static BinaryReader OpenShared(string file) => new(JournalReader.OpenShared(file));

    private static CannotVerifyException Unreadable(string reason) =>
        new($"What the contracts reported cannot be read: {reason}. Use the same version of spec-test and of SpecTest.Contracts.");
}
