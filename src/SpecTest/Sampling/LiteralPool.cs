using System.Reflection;

namespace SpecTest.Sampling;

/// <summary>Gathers constants in the order that they are met, without repeats or those that would be drawn anyway.</summary>
internal sealed class LiteralPool
{
    // With more, each would be drawn too rarely to help; and the first met are the nearest to the test.
    private const int Capacity = 48;
    private const int LongestText = 64;
    private const int MostCases = 16;

    private readonly long[] _integers = new long[Capacity];
    private readonly double[] _floats = new double[Capacity];
    private readonly List<string> _texts = [];
    private readonly List<int> _dates = [];

    // The last five integers, the latest first: a decimal constant is built from that many.
    private readonly long[] _recent = new long[5];
    private int _integerCount;
    private int _floatCount;
    private bool _lastTextIsNew;

    public void AddInteger(long value)
    {
        Array.Copy(_recent, 0, _recent, 1, _recent.Length - 1);
        _recent[0] = value;
        Keep(value);
    }

    /// <summary>A jump table compares with a run of values, of which only the first is in the code.</summary>
    public void AddCases(int count)
    {
        for (var i = 1; i < count && i < MostCases; i++)
        {
            Keep(_recent[0] + i);
        }
    }

    public void AddFloat(double value)
    {
        for (var i = 0; i < _floatCount; i++)
        {
            if (_floats[i] == value)
            {
                return;
            }
        }

        if (_floatCount < Capacity && value != 0)
        {
            _floats[_floatCount++] = value;
        }
    }

    public void JoinDecimal() => AddFloat((_recent[1] == 0 ? 1 : -1) * ((uint)_recent[4] + ((uint)_recent[3] * 4294967296.0)) / Math.Pow(10, _recent[0]));

    public void JoinDate()
    {
        var (year, month, day) = (_recent[2], _recent[1], _recent[0]);
        if (_dates.Count < Capacity && year is >= 1 and <= 9999 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth((int)year, (int)month))
        {
            _dates.Add(new DateOnly((int)year, (int)month, (int)day).DayNumber);
        }
    }

    public void AddText(string text)
    {
        _lastTextIsNew = text.Length is > 0 and <= LongestText && _texts.Count < Capacity && !_texts.Contains(text);
        if (_lastTextIsNew)
        {
            _texts.Add(text);
        }
    }

    public void TakeBackText()
    {
        if (_lastTextIsNew)
        {
            _texts.RemoveAt(_texts.Count - 1);
            _lastTextIsNew = false;
        }
    }

    /// <param name="tests">The methods that take the inputs.</param>
    /// <param name="usesZones">Whether their code uses a member of <see cref="TimeZoneInfo"/>.</param>
    public Literals ToLiterals(MethodBase[] tests, bool usesZones)
    {
        var (integers, floats) = (new long[_integerCount], new double[_floatCount]);
        Array.Copy(_integers, integers, integers.Length);
        Array.Copy(_floats, floats, floats.Length);
        var texts = _texts.ToArray();
        return new(integers, floats, texts, _dates.ToArray(), new ZoneHints(tests, usesZones, texts));
    }

    private void Keep(long value)
    {
        for (var i = 0; i < _integerCount; i++)
        {
            if (_integers[i] == value)
            {
                return;
            }
        }

        if (_integerCount < Capacity && value is < -2 or > 4)
        {
            _integers[_integerCount++] = value;
        }
    }
}
