using System.IO.MemoryMappedFiles;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Text;
using static SpecTest.Contracts.Evidence.EvidenceFormat;

namespace SpecTest.Contracts.Evidence;

/// <summary>Writes the files that <see cref="EvidenceFormat"/> describes, for one process.</summary>
internal sealed class EvidenceLog(string directory)
{
    public const string DirectoryVariable = "SPEC_TEST_JOURNAL";

    private const FileShare WithAnyone = FileShare.ReadWrite | FileShare.Delete;

    // Not the process ID, which is reused, and which several load contexts share.
    private readonly string _log = Path.Combine(directory, Guid.NewGuid().ToString("N") + LogExtension);
    private readonly object _gate = new();
    private readonly Dictionary<(string Assembly, string Entry), Counters> _members = [];

    // A view that the collector found unreferenced would be unmapped under its counters.
    private readonly List<MemoryMappedViewAccessor> _views = [];
    private IntPtr _page;

    public static EvidenceLog OfProcess { get; } = new(Environment.GetEnvironmentVariable(DirectoryVariable) ?? "");

    /// <summary>All instantiations of a generic type share their member's counters.</summary>
    public Counters Register(Assembly assembly, string key)
    {
        // The entry is logged whole, as the tool cannot find an assembly that was loaded from elsewhere.
        var entry = assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .FirstOrDefault(metadata =>
                metadata.Key == "SpecTest.Contract" && metadata.Value?.Split('\t').ElementAtOrDefault(1) == key)?.Value;
        var member = (Assembly: assembly.GetName().Name, Entry: entry ?? "");
        lock (_gate)
        {
            if (!_members.TryGetValue(member, out var counters))
            {
                _members[member] = counters = NextCounters();
                Append(RecordKind.Member, new MemberRecord(counters.Slot, member.Assembly, member.Entry).Write);
            }

            return counters;
        }
    }

    public void AddViolation(int slot, ContractException violation, string stack)
    {
        var record = new ViolationRecord(slot, KindOf(violation), violation.Condition, violation.Message, stack);
        Append(RecordKind.Violation, record.Write);
    }

    private static ViolationKind KindOf(ContractException violation) => violation switch
    {
        { ReportedFrom: not null } => ViolationKind.Reported,
        { IsAssumption: true } => ViolationKind.Assumption,
        { Kind: ContractKind.Precondition } => ViolationKind.Precondition,
        { Kind: ContractKind.Postcondition } => ViolationKind.Postcondition,
        _ => ViolationKind.Invariant,
    };

    private Counters NextCounters()
    {
        var slot = _members.Count;
        if (OffsetOf(slot) == 0)
        {
            _page = MapPage(PageOf(slot));
        }

        return new Counters(slot, _page + OffsetOf(slot));
    }

    private IntPtr MapPage(int index)
    {
        if (!Directory.Exists(directory))
        {
            // This process has outlived the tool, and must go on working.
            return Marshal.AllocHGlobal(PageSize);
        }

        using var file = new FileStream(PageFile(_log, index), FileMode.Create, FileAccess.ReadWrite, WithAnyone);
        using var map = MemoryMappedFile.CreateFromFile(
            file, null, PageSize, MemoryMappedFileAccess.ReadWrite, HandleInheritability.None, leaveOpen: true);
        var view = map.CreateViewAccessor();
        _views.Add(view);
        return view.SafeMemoryMappedViewHandle.DangerousGetHandle();
    }

    private void Append(RecordKind kind, Action<BinaryWriter> writeRecord)
    {
        lock (_gate)
        {
            if (!Directory.Exists(directory))
            {
                return;
            }

            // Encoding.UTF8 replaces a lone surrogate, where the writer's default would throw.
            using var file = new FileStream(_log, FileMode.Append, FileAccess.Write, WithAnyone);
            using var writer = new BinaryWriter(file, Encoding.UTF8);
            if (file.Length == 0)
            {
                writer.Write(EvidenceFormat.Version);
            }

            writer.Write((byte)kind);
            writeRecord(writer);
        }
    }
}
