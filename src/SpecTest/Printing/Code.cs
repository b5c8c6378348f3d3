namespace SpecTest.Printing;

/// <summary>A piece of C# whose line breaks are not chosen yet.</summary>
internal abstract class Code
{
    /// <summary>Its length on one line.</summary>
    public abstract long Width { get; }

    /// <summary>Whether a cast before it needs parentheses around it, as with <c>-1</c> or <c>A | B</c>.</summary>
    public bool HasOperator { get; init; }

    /// <summary>Whether it takes its type from where it stands, as <c>default</c> does.</summary>
    public bool IsUntyped { get; init; }

    public static implicit operator Code(string text) => new Text(text) { HasOperator = text.StartsWith('-') };

    public static Code Join(params Code[] parts) => new Joined(parts);

    public static Code Call(string head, params IReadOnlyList<Code> arguments) => new Bracketed(head, '(', arguments, ')');

    public static Code Brackets(IReadOnlyList<Code> items) => new Bracketed("", '[', items, ']') { IsUntyped = true };

    public static Code Braces(string head, IReadOnlyList<Code> items) => new Bracketed(head, '{', items, '}');

    /// <summary><c>new T(arguments) { initializer }</c>, without the part that is empty.</summary>
    public static Code New(string typeName, IReadOnlyList<Code> arguments, IReadOnlyList<Code> initializer) =>
        initializer.Count == 0 ? Call("new " + typeName, arguments)
        : arguments.Count == 0 ? Braces("new " + typeName, initializer)
        : Join(Call("new " + typeName, arguments), Braces("", initializer));

    public static Code Cast(string typeName, Code operand) =>
        operand.HasOperator ? Join($"({typeName})(", operand, ")") : Join($"({typeName})", operand);

    /// <summary>Marks code that needs parentheses before a cast or a dot.</summary>
    public static Code Operation(Code code) => new Joined([code]) { HasOperator = true };

    /// <summary><c>receiver.member</c>.</summary>
    public static Code Member(Code receiver, Code member) =>
        receiver.HasOperator ? Join("(", receiver, ").", member) : Join(receiver, ".", member);

    /// <summary>Stands for a value that no expression can rebuild.</summary>
    public static Code Placeholder(string reason) => new Text("default" + Comment(reason)) { IsUntyped = true };

    /// <summary>A comment on one line, with a space before it, that no text can close early: a string in it stays a true literal.</summary>
    public static string Comment(string text) => $" /* {text.Replace("*/", @"*\u002F", StringComparison.Ordinal).Replace('\n', ' ')} */";

    internal sealed class Text(string value) : Code
    {
        public string Value { get; } = value;

        public override long Width => Value.Length;
    }

    internal sealed class Joined(Code[] parts) : Code
    {
        public IReadOnlyList<Code> Parts { get; } = parts;

        public override long Width { get; } = parts.Sum(part => part.Width);
    }

    /// <summary>Statements between braces, each on a line of its own.</summary>
    internal sealed class Block(IReadOnlyList<Code> statements) : Code
    {
        private const int WiderThanAnyLine = 1000;

        public IReadOnlyList<Code> Statements { get; } = statements;

        public override long Width { get; } = WiderThanAnyLine + statements.Sum(statement => statement.Width);
    }

    /// <summary>Items between brackets, with commas between them: the only place where a line may break.</summary>
    internal sealed class Bracketed(string head, char open, IReadOnlyList<Code> items, char close) : Code
    {
        public string Head { get; } = head;

        public char Open { get; } = open;

        public IReadOnlyList<Code> Items { get; } = items;

        public char Close { get; } = close;

        public override long Width { get; } = head.Length + items.Sum(item => item.Width + 2) + (open == '{' ? 3 : 0);
    }
}
