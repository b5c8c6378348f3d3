using System.IO.MemoryMappedFiles;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Text;

namespace SpecTest.Contracts.Evidence;

/// <summary>
/// The files through which one process tells the tool of its contracts; the tool's <c>EvidenceReader</c> reads them.
/// <c>NAME.contracts</c> holds the format, then a record for each member on its first call and for each distinct violation.
/// <c>NAME.N.counts</c> holds the <see cref="Counters"/> of the Nth thousand or so members.
/// </summary>
internal sealed class EvidenceLog(string directory)
{
    public const string DirectoryVariable = "SPEC_TEST_JOURNAL";

    private const int Format = 1;
    private const int SlotsInPage = 1024;
    private const int PageSize = SlotsInPage * Counters.Size;
    private const byte MemberRecord = 1;
    private const byte ViolationRecord = 2;

    // Not the process ID, which is reused, and which several load contexts share.
    private readonly string _stem = Path.Combine(directory, Guid.NewGuid().ToString("N"));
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
            .FirstOrDefault(metadata => metadata.Key == "SpecTest.Contract" && metadata.Value?.Split('\t').ElementAtOrDefault(1) == key)?.Value;
        var member = (Assembly: assembly.GetName().Name, Entry: entry ?? "");
        lock (_gate)
        {
            if (!_members.TryGetValue(member, out var counters))
            {
                _members[member] = counters = NextCounters();
                Append(MemberRecord, counters.Slot, member.Assembly, member.Entry);
            }

            return counters;
        }
    }

    public void AddViolation(int slot, ContractException violation, string stack) => Append(
        ViolationRecord, slot, violation.IsAssumption ? "Assumption" : violation.Kind.ToString(), violation.Condition, violation.Message, stack);

    private Counters NextCounters()
    {
        var slot = _members.Count;
        if (slot % SlotsInPage == 0)
        {
            _page = MapPage(slot / SlotsInPage);
        }

        return new Counters(slot, _page + (slot % SlotsInPage * Counters.Size));
    }

    private IntPtr MapPage(int index)
    {
        if (!Directory.Exists(directory))
        {
            // This process has outlived the tool, and must go on working.
            return Marshal.AllocHGlobal(PageSize);
        }

        using var file = new FileStream($"{_stem}.{index}.counts", FileMode.Create, FileAccess.ReadWrite, FileShare.ReadWrite | FileShare.Delete);
        using var map = MemoryMappedFile.CreateFromFile(file, null, PageSize, MemoryMappedFileAccess.ReadWrite, HandleInheritability.None, leaveOpen: true);
        var view = map.CreateViewAccessor();
        _views.Add(view);
        return view.SafeMemoryMappedViewHandle.DangerousGetHandle();
    }

    private void Append(byte record, int slot, params string[] fields)
    {
        lock (_gate)
        {
            if (!Directory.Exists(directory))
            {
                return;
            }

            // Encoding.UTF8 replaces a lone surrogate, where the writer's default would throw.
            using var file = new FileStream(_stem + ".contracts", FileMode.Append, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete);
            using var writer = new BinaryWriter(file, Encoding.UTF8);
            if (file.Length == 0)
            {
                writer.Write(Format);
            }

            writer.Write(record);
            writer.Write(slot);
            Array.ForEach(fields, writer.Write);
        }
    }
}
