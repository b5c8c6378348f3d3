using System.Text;

namespace SpecTest.Adapting;

/// <summary>A property's output: the engine's lines and what its examples wrote, in order, and of bounded size.</summary>
internal sealed class OutputLog
{
    private const int MostExampleText = 64 * 1024;
    private const int MostOwnText = 16 * 1024 * 1024;

    private readonly List<(string Text, bool IsOwn)> _entries = [];
    private int _exampleLength;
    private int _ownLength;

    public void AddOwn(string line) => Add(line + Environment.NewLine, isOwn: true, ref _ownLength, MostOwnText);

    public void AddExample(string? text)
    {
        if (!string.IsNullOrEmpty(text))
        {
            Add(text, isOwn: false, ref _exampleLength, MostExampleText);
        }
    }

    public void DropExamples()
    {
        lock (_entries)
        {
            _entries.RemoveAll(entry => !entry.IsOwn);
            _exampleLength = 0;
        }
    }

    public override string ToString()
    {
        lock (_entries)
        {
            return _entries.Aggregate(new StringBuilder(), (all, entry) => all.Append(entry.Text)).ToString();
        }
    }

    private void Add(string text, bool isOwn, ref int length, int limit)
    {
        lock (_entries)
        {
            if (length <= limit)
            {
                length += text.Length;
                _entries.Add((length <= limit ? text : text + "(further output is left out)" + Environment.NewLine, isOwn));
            }
        }
    }
}
