using System.Text;

namespace SpecTest.Printing;

/// <summary>Turns <see cref="Code"/> into text, breaking the outermost brackets that do not fit on their line.</summary>
internal sealed class Layout
{
    private const int Columns = 100;
    private const int IndentWidth = 4;

    /// <summary>The room that a line has however deeply it is indented.</summary>
    private const int LeastColumns = 40;

    /// <summary>Items no wider than this share lines, so that a long list of numbers is not a number a line.</summary>
    private const int ShortItemWidth = 24;

    private readonly StringBuilder _text = new();
    private readonly bool _wraps;
    private int _lineStart;

    private Layout(bool wraps) => _wraps = wraps;

    public static string Wrapped(Code code, int indent = 0) => new Layout(wraps: true).Render(code, indent);

    public static string OneLine(Code code) => new Layout(wraps: false).Render(code, 0);

    private string Render(Code code, int indent)
    {
        _text.Append(' ', indent * IndentWidth);
        Write(code, indent);
        return _text.ToString();
    }

    private void Write(Code code, int indent)
    {
        switch (code)
        {
            case Code.Text text:
                WriteText(text.Value, indent);
                break;
            case Code.Joined joined:
                foreach (var part in joined.Parts)
                {
                    Write(part, indent);
                }

                break;
            case Code.Bracketed bracketed:
                _text.Append(bracketed.Head);
                WriteItems(bracketed, indent, broken: bracketed.Items.Count > 0 && !Fits(bracketed.Width - bracketed.Head.Length, indent));
                break;
            case Code.Block block:
                WriteBlock(block, indent);
                break;
        }
    }

    private void WriteBlock(Code.Block block, int indent)
    {
        Separate(_wraps, indent);
        _text.Append('{');
        foreach (var statement in block.Statements)
        {
            Separate(_wraps, indent + 1);
            Write(statement, indent + 1);
        }

        Separate(_wraps, indent);
        _text.Append('}');
    }

    private void WriteText(string text, int indent)
    {
        var start = 0;
        for (int end; (end = text.IndexOf('\n', start)) >= 0; start = end + 1)
        {
            _text.Append(text, start, end - start);
            NewLine(indent);
        }

        _text.Append(text, start, text.Length - start);
    }

    private void WriteItems(Code.Bracketed code, int indent, bool broken)
    {
        var isBrace = code.Open == '{';
        if (isBrace && _text.Length > 0 && _text[^1] != ' ')
        {
            Separate(broken, indent);
        }

        _text.Append(code.Open);
        var shareLines = broken && code.Open != '(' && code.Items.All(item => item is Code.Text { Width: <= ShortItemWidth });
        for (var i = 0; i < code.Items.Count; i++)
        {
            _text.Append(i > 0 ? "," : "");
            if (i > 0 || broken || isBrace)
            {
                Separate(broken && (i == 0 || !shareLines || !Fits(code.Items[i].Width + 2, indent + 1)), indent + 1);
            }

            Write(code.Items[i], broken ? indent + 1 : indent);
        }

        if (isBrace || (broken && code.Open == '['))
        {
            _text.Append(broken ? "," : "");
            Separate(broken, indent);
        }

        _text.Append(code.Close);
    }

    private bool Fits(long width, int indent) =>
        !_wraps || _text.Length - _lineStart + width <= Math.Max(Columns, (indent * IndentWidth) + LeastColumns);

    private void Separate(bool newLine, int indent)
    {
        if (newLine)
        {
            NewLine(indent);
        }
        else
        {
            _text.Append(' ');
        }
    }

    private void NewLine(int indent)
    {
        _lineStart = _text.Append('\n').Length;
        _text.Append(' ', indent * IndentWidth);
    }
}
