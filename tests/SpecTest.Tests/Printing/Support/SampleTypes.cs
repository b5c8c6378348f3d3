using System.Collections;
using System.Collections.ObjectModel;

namespace SpecTest.Tests.Printing.Support;

public enum Color
{
    Red,
    Green,
    @default,
}

[Flags]
public enum Access : long
{
    Read = 1,
    Write = 2,
    Sign = long.MinValue,
}

public abstract record Shape;

public sealed record Circle(double Radius) : Shape;

public sealed record Dot : Shape;

public sealed record Drawing(string Title, List<Shape> Shapes, Color? Tint = null)
{
    public int Layer { get; init; } = 7;

    public int Count => Shapes.Count;
}

public sealed record Box<T>(T Content);

public readonly record struct Point(int X, int Y);

public record struct Size
{
    public int Width { get; set; }
}

public sealed class Account(string owner)
{
    public required string Owner { get; init; } = owner;

    public string? Note { get; set; } = "unset";

    public List<int[]> History { get; } = [];

    public IDictionary<string, int> Limits { get; } = new Dictionary<string, int>();
}

public sealed class Email(string address)
{
    public string Value { get; } = address;
}

public sealed class Secretive(int @event, byte[] key)
{
    private readonly byte[] _key = key;

    public int Sum() => @event + _key.Length;
}

public sealed class Basket(params int[] items)
{
    public IReadOnlyList<int> Items { get; } = [.. items.Select(item => item)];
}

public sealed class Overloaded
{
    public Overloaded(byte value) => Value = value;

    public Overloaded(int value) => Value = (byte)(value + 1);

    public Overloaded(Overloaded other) => Value = other.Value;

    public byte Value { get; }
}

public sealed class Money
{
    private Money(long cents) => Cents = cents;

    public long Cents { get; }

    public static Money FromCents(long cents) => new(cents);
}

public sealed class Currency
{
    private Currency(string code) => Code = code;

    public static Currency Euro { get; } = new("EUR");

    public string Code { get; }

    public static Currency Parse(ReadOnlySpan<char> text) => new(text.ToString());
}

public sealed class Counter
{
    public int Count { get; private set; }

    public Counter Incremented() => new() { Count = Count + 1 };
}

public sealed class Node
{
    public Node? Left { get; set; }

    public Node? Right { get; set; }
}

public sealed class Hostile
{
    private string _message = "no";

    public string Message
    {
        get => throw new InvalidOperationException(_message);
        set => _message = value;
    }

    public override string ToString() => throw new InvalidOperationException();
}

public sealed class TagCollection : Collection<string>;

public sealed record DigitCollection(int Number) : IEnumerable<int>
{
    public IEnumerator<int> GetEnumerator() => Enumerable.Repeat(Number, int.MaxValue).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

public sealed class Outer<T>
{
    public sealed record Inner<TOther>(T First, TOther Second);

    public sealed record Plain;
}

[AttributeUsage(AttributeTargets.Method)]
public abstract class RecordedArgumentsAttribute(object?[] arguments) : Attribute
{
    public object?[] Arguments { get; } = arguments;
}
