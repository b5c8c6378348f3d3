namespace SpecTest.Contracts.Evidence;

/// <summary>
/// The files through which a test process tells the tool of its contracts. <c>EvidenceLog</c> in SpecTest.Contracts
/// writes them, and the tool's <c>EvidenceReader</c> reads them.
/// </summary>
/// <remarks>
/// The log, <c>NAME.contracts</c>, holds the version and then records, each after its <see cref="RecordKind"/>.
/// A member's record gives it a slot. <c>NAME.N.counts</c> is the Nth page of slots, and a slot holds a <c>long</c>
/// for each <see cref="Count"/>.
/// </remarks>
internal static class EvidenceFormat
{
    /// <summary>
    /// The tool and the package are installed apart. Raise this with any change to this file's layouts.
    /// </summary>
    public const int Version = 1;

    public const string LogExtension = ".contracts";

    /// <summary>In bytes. A cache line, so that threads in different members do not slow each other.</summary>
    public const int SlotSize = 64;

    public const int SlotsInPage = 1024;

    public const int PageSize = SlotsInPage * SlotSize;

    internal enum RecordKind : byte
    {
        Member = 1,
        Violation = 2,
    }

    /// <summary>The counts of a slot, by their index in it.</summary>
    internal enum Count
    {
        /// <summary>The calls that met all of the member's conditions.</summary>
        Held = 0,

        /// <summary>The calls that broke a precondition.</summary>
        Refused = 1,

        /// <summary>
        /// The calls that broke a postcondition or an invariant, or whose violation went to the handler.
        /// </summary>
        Broken = 2,
    }

    public static int PageOf(int slot) => slot / SlotsInPage;

    /// <summary>Where a slot starts in its page, in bytes.</summary>
    public static int OffsetOf(int slot) => slot % SlotsInPage * SlotSize;

    public static string PageFile(string log, int page) => Path.ChangeExtension(log, $"{page}.counts");

    /// <summary>Written on a member's first call.</summary>
    internal sealed class MemberRecord(int slot, string assembly, string entry)
    {
        public int Slot { get; } = slot;

        public string Assembly { get; } = assembly;

        /// <summary>Its entry in the assembly's list of contracts; empty when it has none.</summary>
        public string Entry { get; } = entry;

        public static MemberRecord Read(BinaryReader reader) =>
            new(reader.ReadInt32(), reader.ReadString(), reader.ReadString());

        public void Write(BinaryWriter writer)
        {
            writer.Write(Slot);
            writer.Write(Assembly);
            writer.Write(Entry);
        }
    }

    /// <summary>Written for the first violation of each condition from each call stack.</summary>
    internal sealed class ViolationRecord(int slot, ViolationKind kind, string condition, string message, string stack)
    {
        public int Slot { get; } = slot;

        public ViolationKind Kind { get; } = kind;

        public string Condition { get; } = condition;

        public string Message { get; } = message;

        public string Stack { get; } = stack;

        /// <summary>Null when it is of no known kind.</summary>
        public static ViolationRecord? Read(BinaryReader reader)
        {
            var slot = reader.ReadInt32();
            return Enum.TryParse<ViolationKind>(reader.ReadString(), out var kind)
                ? new(slot, kind, reader.ReadString(), reader.ReadString(), reader.ReadString())
                : null;
        }

        public void Write(BinaryWriter writer)
        {
            writer.Write(Slot);
            writer.Write(Kind.ToString());
            writer.Write(Condition);
            writer.Write(Message);
            writer.Write(Stack);
        }
    }
}

/// <summary>Stored by name, in the log and in a shard's evidence.</summary>
internal enum ViolationKind
{
    Precondition,

    /// <summary>A precondition that makes a property discard its example.</summary>
    Assumption,
    Postcondition,
    Invariant,

    /// <summary>A condition of any kind, whose violation went to the handler and was not thrown.</summary>
    Reported,
}
