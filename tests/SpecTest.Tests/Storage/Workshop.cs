using System.Diagnostics.CodeAnalysis;

// Stored tokens stand for values of these types. Never change them.
namespace SpecTest.Tests.Storage.Workshop;

/// <summary>Format 2 also makes it by its companion, its conversion and its Try method.</summary>
public sealed class Gauge(byte reading)
{
    public byte Reading => reading;

    public string Unit { get; private init; } = "plain";

    public static Gauge Metric(byte reading) => new(reading) { Unit = "metric" };

    public static implicit operator Gauge(bool isFull) => new(isFull ? byte.MaxValue : default) { Unit = "switch" };

    public static bool TryRead(sbyte signed, [NotNullWhen(true)] out Gauge? gauge) =>
        (gauge = signed >= 0 ? new((byte)signed) { Unit = "tried" } : null) is not null;

    public override string ToString() => $"{Reading} {Unit}";
}

public static class Gauges
{
    public static Gauge Doubled(byte half) => Gauge.Metric((byte)(2 * half));
}

/// <summary>Format 2 gives it a history.</summary>
public sealed class Drawer(byte width)
{
    private int _screws;

    public byte Width => width;

    public bool IsLocked { get; set; }

    public void Put(byte screws) => _screws += screws;

    public void Tip() => _screws /= 2;

    public override string ToString() => $"{Width} {IsLocked} {_screws}";
}

/// <summary>Format 2 also makes its subtype.</summary>
public class Tool(byte weight)
{
    public byte Weight => weight;

    public override string ToString() => $"tool {Weight}";
}

public sealed class Saw(byte weight, byte teeth) : Tool(weight)
{
    public override string ToString() => $"saw {Weight} {teeth}";
}

public abstract record JobEvent;

public sealed record Started(byte Hour) : JobEvent;

/// <summary>Format 2 leaves its pending events out.</summary>
public sealed class Job
{
    public List<JobEvent> DomainEvents { get; } = [];

    public byte Number { get; set; }

    public override string ToString() => $"{Number} with {DomainEvents.Count} events";
}

/// <summary>Each part lies before another, so a choice too many or too few in one changes the next.</summary>
public sealed record Bench(Gauge Gauge, Drawer Drawer, Tool Tool, Job Job, byte Last);
