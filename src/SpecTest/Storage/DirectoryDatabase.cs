using System.Globalization;
using SpecTest.Choices;

namespace SpecTest.Storage;

/// <summary>
/// A folder for each test and a file for each example, named by its content. Files are renamed into place and never
/// changed, so processes need no lock, and two branches of a committed database merge without conflict.
/// </summary>
/// <param name="path">The database's folder.</param>
/// <param name="sizeLimit">The bytes that all entries may take, each counted as at least one disk block.</param>
internal sealed class DirectoryDatabase(string path, long sizeLimit = 64 << 20) : ExampleDatabase
{
    private const string Extension = ".example";
    private const int DiskBlock = 4096;

    private readonly string _root = Path.Combine(path, "failures");
    private bool _hasPruned;

    public override string ToString() => path;

    internal override IReadOnlyList<byte[]> Fetch(string key)
    {
        // The usual case, kept apart so that it needs next to no code compiled.
        return Directory.Exists(_root) ? Read(new DirectoryInfo(FolderOf(key))) : [];
    }

    internal override void Save(string key, byte[] entry)
    {
        if (entry.Length > sizeLimit / 8)
        {
            throw new IOException($"the example takes {entry.Length} bytes, and one entry may take {sizeLimit / 8}");
        }

        var folder = Directory.CreateDirectory(FolderOf(key));
        Write(folder, entry);
        EntriesIn(folder).Skip(EntriesPerTest).ToList().ForEach(file => file.Delete());
        if (!_hasPruned)
        {
            _hasPruned = true;
            Prune();
        }
    }

    internal override void Delete(string key, byte[] entry)
    {
        // By content rather than by name, since a damaged entry no longer matches its name.
        foreach (var file in EntriesIn(new DirectoryInfo(FolderOf(key))))
        {
            if (file.Length == entry.Length && ReadOrNull(file) is { } content && content.AsSpan().SequenceEqual(entry))
            {
                file.Delete();
            }
        }
    }

    internal override IReadOnlyList<byte[]> Exchange(string key, CorpusChange change)
    {
        var folder = Directory.CreateDirectory(Path.Combine(path, "corpus", Hex(Prng.HashOf(key))));
        foreach (var entry in change.Added)
        {
            Write(folder, entry);
        }

        foreach (var entry in change.Dropped)
        {
            File.Delete(FileOf(folder, entry));
        }

        return [.. folder.EnumerateFiles("*" + Extension).Where(file => !change.Known.Contains(Path.GetFileNameWithoutExtension(file.Name)))
            .Select(ReadOrNull).OfType<byte[]>()];
    }

    private static void Write(DirectoryInfo folder, byte[] entry)
    {
        var (draft, target) = (Path.Combine(folder.FullName, $"{Guid.NewGuid():N}.tmp"), FileOf(folder, entry));
        try
        {
            File.WriteAllBytes(draft, entry);
            File.Move(draft, target, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException && File.Exists(target))
        {
            // Windows refuses to replace a file that another process is reading; it has the same content.
        }
        finally
        {
            File.Delete(draft);
        }
    }

    private static string FileOf(DirectoryInfo folder, byte[] entry) => Path.Combine(folder.FullName, CorpusChange.NameOf(entry) + Extension);

    private static string Hex(ulong hash) => hash.ToString("x16", CultureInfo.InvariantCulture);

    private static List<FileInfo> EntriesIn(DirectoryInfo folder, SearchOption depth = SearchOption.TopDirectoryOnly) =>
        folder.Exists ? [.. folder.EnumerateFiles("*" + Extension, depth).Where(file => file.Exists).OrderByDescending(file => file.LastWriteTimeUtc)] : [];

    private static byte[]? ReadOrNull(FileInfo file)
    {
        try
        {
            using var stream = file.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            var content = new byte[stream.Length];
            stream.ReadExactly(content);
            return content;
        }
        catch (FileNotFoundException)
        {
            // Another process dropped it.
            return null;
        }
    }

    private List<byte[]> Read(DirectoryInfo folder) =>
        folder.Exists ? [.. EntriesIn(folder).Where(file => file.Length <= sizeLimit).Take(EntriesPerTest).Select(ReadOrNull).OfType<byte[]>()] : [];

    private string FolderOf(string key) => Path.Combine(_root, Hex(Prng.HashOf(key)));

    /// <summary>Tests get renamed and deleted, and nothing else would ever drop their entries.</summary>
    private void Prune()
    {
        long size = 0;
        foreach (var file in EntriesIn(new DirectoryInfo(_root), SearchOption.AllDirectories))
        {
            if ((size += Math.Max(file.Length, DiskBlock)) > sizeLimit)
            {
                file.Delete();
            }
        }
    }
}
