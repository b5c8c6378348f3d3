using System.Globalization;
using System.IO.MemoryMappedFiles;
using SpecTest.Choices;
using SpecTest.Storage;

namespace SpecTest.Journal;

internal enum BeaconKind
{
    None,

    /// <summary>A random example; the number is its seed.</summary>
    Seed,

    /// <summary>An <c>[Example]</c>; the number is its index.</summary>
    Explicit,

    /// <summary>An enumerated example; the number is its seed, and the bytes are the enumerator's state.</summary>
    Enumerated,

    /// <summary>Any other example; the bytes are its choices.</summary>
    Choices,
}

internal sealed record BeaconSignal(BeaconKind Kind, ulong Number, byte[] Bytes);

/// <summary>
/// Names the example that a property is running, in a memory-mapped file that outlives a stack overflow or a kill. The
/// file is deleted when the property ends, so one that is left belongs to a property that never did.
/// </summary>
internal sealed class Beacon : IDisposable
{
    private const int NumberOffset = 8;
    private const int BytesOffset = 16;
    private const int Capacity = 256 * 1024;

    private readonly string _path;
    private readonly MemoryMappedFile _file;
    private readonly MemoryMappedViewAccessor _view;
    private BeaconKind _kind;
    private bool _isDisposed;

    public Beacon(string directory, string testKey)
    {
        _path = Path.Combine(directory, $"{PrefixOf(testKey)}{Guid.NewGuid():N}.beacon");
        var stream = new FileStream(_path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.ReadWrite);
        _file = MemoryMappedFile.CreateFromFile(stream, null, Capacity, MemoryMappedFileAccess.ReadWrite, HandleInheritability.None, leaveOpen: false);
        _view = _file.CreateViewAccessor();
    }

    /// <summary>What a test was running when its process died.</summary>
    public static List<BeaconSignal> Left(string directory, string testKey) => !Directory.Exists(directory) ? [] :
    [
        .. Directory.GetFiles(directory, PrefixOf(testKey) + "*.beacon").Select(File.ReadAllBytes).Where(bytes => bytes.Length >= Capacity)
            .Select(bytes => new BeaconSignal(
                (BeaconKind)BitConverter.ToInt32(bytes), BitConverter.ToUInt64(bytes, NumberOffset),
                    bytes[BytesOffset..(BytesOffset + BitConverter.ToInt32(bytes, sizeof(int)))]))
            .Where(signal => signal.Kind != BeaconKind.None),
    ];

    public void Show(BeaconKind kind, ulong number)
    {
        _view.Write(NumberOffset, number);
        if (kind != _kind)
        {
            _view.Write(0, (int)(_kind = kind));
        }
    }

    public void Show(BeaconKind kind, ulong number, byte[] bytes)
    {
        // An abandoned example can draw after the run has ended.
        lock (_view)
        {
            if (!_isDisposed)
            {
                Show(BeaconKind.None, number);
                if (bytes.Length <= Capacity - BytesOffset)
                {
                    _view.WriteArray(BytesOffset, bytes, 0, bytes.Length);
                    _view.Write(sizeof(int), bytes.Length);
                    Show(kind, number);
                }
            }
        }
    }

    public void Show(Recorder recorder) =>
        Show(BeaconKind.Choices, 0, ExampleCodec.Encode(recorder.ToTree().Flatten(), compress: false));

    public void Dispose()
    {
        lock (_view)
        {
            _isDisposed = true;
            _view.Dispose();
            _file.Dispose();
            File.Delete(_path);
        }
    }

    private static string PrefixOf(string testKey) => Prng.HashOf(testKey).ToString("x16", CultureInfo.InvariantCulture) + "-";
}
