using System.Collections.Concurrent;
using System.Globalization;

namespace SpecTest.Observing;

/// <summary>
/// This process's file in one folder of observations. No other process writes to it, and each line is one write under a
/// lock, so lines are never torn or mixed.
/// </summary>
internal sealed class ObservationFile
{
    private const string Prefix = "spec-test-";
    private const int MostFiles = 100;
    private const long MostBytes = 512L << 20;

    private static readonly TimeSpan s_kept = TimeSpan.FromDays(7);

    // Another test project of the same run may still be writing a file this young.
    private static readonly TimeSpan s_spared = TimeSpan.FromHours(1);
    private static readonly ConcurrentDictionary<string, ObservationFile> s_files = new();

    private readonly string _folder;
    private bool _hasPruned;

    private ObservationFile(string folder)
    {
        _folder = folder;
        Path = System.IO.Path.Combine(folder,
            string.Create(CultureInfo.InvariantCulture, $"{Prefix}{DateTime.UtcNow:yyyyMMdd-HHmmss}-{Guid.NewGuid().ToString("N")[..8]}.jsonl"));
    }

    public string Path { get; }

    public static ObservationFile In(string databasePath) => s_files.GetOrAdd(System.IO.Path.Combine(databasePath, "observed"), static folder => new(folder));

    /// <summary>Deletes this product's old files, and those past the limits of number and size. Other producers' files stay.</summary>
    public static void Prune(string folder, DateTime now)
    {
        var (count, bytes) = (0, 0L);
        foreach (var file in new DirectoryInfo(folder).GetFiles(Prefix + "*.jsonl").Where(file => file.Exists).OrderByDescending(file => file.LastWriteTimeUtc))
        {
            var age = now - file.LastWriteTimeUtc;
            (count, bytes) = (count + 1, bytes + file.Length);
            if (age > s_kept || (age > s_spared && (count > MostFiles || bytes > MostBytes)))
            {
                file.Delete();
            }
        }
    }

    public void Append(ReadOnlySpan<byte> lines)
    {
        lock (this)
        {
            Directory.CreateDirectory(_folder);
            using (var stream = new FileStream(Path, FileMode.Append, FileAccess.Write, FileShare.Read | FileShare.Delete, bufferSize: 0))
            {
                stream.Write(lines);
            }

            if (!_hasPruned)
            {
                _hasPruned = true;
                Prune(_folder, DateTime.UtcNow);
            }
        }
    }
}
