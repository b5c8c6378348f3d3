using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace SpecTest.Observing;

/// <summary>Writes one run's observations to its file and to the subscribers. Trouble here is a warning, never a verdict.</summary>
/// <param name="property">The property's name.</param>
/// <param name="file">Null when only subscribers listen.</param>
/// <param name="warn">Takes the warning.</param>
internal sealed class ObservationSink(string property, ObservationFile? file, Action<string> warn)
{
    private const int FlushBytes = 64 * 1024;
    private const int FlushMilliseconds = 200;

    private static readonly JsonWriterOptions s_options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly ArrayBufferWriter<byte> _line = new();
    private readonly ArrayBufferWriter<byte> _pending = new();
    private long _flushDue;

    public string Property { get; } = property;

    public ObservationFile? File { get; private set; } = file;

    /// <summary>Unix time in seconds. With the name, it tells runs apart.</summary>
    public double RunStart { get; } = (DateTime.UtcNow - DateTime.UnixEpoch).TotalSeconds;

    public static Utf8JsonWriter WriterOn(IBufferWriter<byte> buffer) => new(buffer, s_options);

    public void Write(string type, Action<Utf8JsonWriter> writeFields)
    {
        _line.ResetWrittenCount();
        using (var json = WriterOn(_line))
        {
            json.WriteStartObject();
            json.WriteString("type", type);
            json.WriteNumber("run_start", RunStart);
            json.WriteString("property", Property);
            writeFields(json);
            json.WriteEndObject();
        }

        if (Observations.HaveSubscribers)
        {
            Observations.Publish(_line.WrittenMemory, warn);
        }

        _line.Write("\n"u8);
        _pending.Write(_line.WrittenSpan);
        if (_pending.WrittenCount >= FlushBytes || Environment.TickCount64 >= _flushDue)
        {
            Flush();
        }
    }

    public void WriteMessage(string type, string title, string content) => Write(type, json =>
    {
        json.WriteString("title", title);
        json.WriteString("content", JsonValues.Valid(content));
    });

    public void Flush()
    {
        try
        {
            File?.Append(_pending.WrittenSpan);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            warn($"Observations could not be written to {File?.Path}: {error.Message}");
            File = null;
        }

        _pending.ResetWrittenCount();
        _flushDue = Environment.TickCount64 + FlushMilliseconds;
    }
}
