using System.Diagnostics.CodeAnalysis;
using System.Globalization;

// Public, so that printed code can be compiled against it.
namespace SpecTest.Tests.Derivation.Support.Harbour;

public sealed class HarbourException(string why) : Exception(why);

public sealed record Outcome<T>(bool IsSuccess, T? Value);

/// <summary>Made by a companion class.</summary>
public sealed class Reply<T>
{
    internal Reply(T? content, bool isGiven) => (Content, IsGiven) = (content, isGiven);

    public T? Content { get; }

    public bool IsGiven { get; }
}

public static class Reply
{
    public static Reply<T> Of<T>(T content) => new(content, isGiven: true);

    public static Reply<T> Silence<T>() => new(default, isGiven: false);
}

/// <summary>Made by an implicit operator.</summary>
public readonly struct Knots
{
    private Knots(ushort speed) => Speed = speed;

    public ushort Speed { get; }

    public static implicit operator Knots(ushort speed) => new(speed);
}

/// <summary>Made by a Try method.</summary>
public sealed class Pier
{
    private Pier(int number) => Number = number;

    public int Number { get; }

    public static bool TryCreate(int number, [NotNullWhen(true)] out Pier? pier) =>
        (pier = number > 0 ? new(number) : null) is not null;
}

/// <summary>Made by a factory that returns a result.</summary>
public sealed class CallSign
{
    private CallSign(string text) => Text = text;

    public string Text { get; }

    public static Outcome<CallSign> Create(string text) => new(text.Length > 1, text.Length > 1 ? new(text) : null);
}

/// <summary>Made by factories that its members do not tell apart, one of them with a reader's name.</summary>
public sealed class Sluice
{
    private Sluice(int flow) => Flow = flow;

    public int Flow { get; }

    public static Sluice Shut() => new(0);

    public static Sluice Open(byte turns) => new(1 + (10 * turns));
}

/// <summary>Made only by parsing.</summary>
public sealed class Bearing
{
    private Bearing(int degrees) => Degrees = degrees;

    public int Degrees { get; }

    public static Bearing Parse(string text) => new(int.Parse(text, CultureInfo.InvariantCulture));
}

/// <summary>Made by a builder.</summary>
public sealed class Voyage
{
    internal Voyage(string port, int crew) => (Port, Crew) = (port, crew);

    public string Port { get; }

    public int Crew { get; }
}

public sealed class VoyageBuilder
{
    private string? _port;
    private int _crew = 1;

    public VoyageBuilder To(string port)
    {
        _port = port;
        return this;
    }

    public VoyageBuilder Manned(int crew)
    {
        _crew = crew > 0 ? crew : throw new HarbourException("Nobody is aboard.");
        return this;
    }

    public Voyage Build() => new(_port ?? throw new InvalidOperationException("It has no port."), _crew);
}

/// <summary>Changed in place, in a fixed order.</summary>
public sealed class Barge
{
    private int _tons;

    public bool HasSailed { get; private set; }

    public bool HasArrived { get; private set; }

    public int Cargo() => _tons;

    public void Stow(byte tons) => _tons += HasSailed ? throw new HarbourException("It has left.") : tons;

    public void Sail() => HasSailed = _tons > 0 ? true : throw new HarbourException("It is empty.");

    public void Arrive() => HasArrived = HasSailed ? true : throw new HarbourException("It has not left.");
}

/// <summary>Copied with a change, from a static instance.</summary>
public sealed class Watch
{
    private Watch(int bells) => Bells = bells;

    public static Watch Usual { get; } = new(8);

    public int Bells { get; }

    public Watch WithBells(int bells) => new(Math.Clamp(bells, 0, Bells + 100));
}

/// <summary>A concrete base class.</summary>
public record Vessel(byte Length);

public record Ferry(byte Length, byte Decks) : Vessel(Length);

public sealed record NightFerry(byte Length, byte Decks, byte Cabins) : Ferry(Length, Decks);
