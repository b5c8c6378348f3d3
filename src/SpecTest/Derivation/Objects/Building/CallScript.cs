using SpecTest.Printing;

namespace SpecTest.Derivation;

/// <summary>
/// The code that builds one object, written down as its calls are made. It stays one expression for as long as it can,
/// and otherwise becomes a function that is called on the spot, so that it can be pasted wherever a value can.
/// </summary>
internal sealed class CallScript
{
    private readonly Type _type;
    private readonly List<Code> _initializer = [];
    private readonly List<Code> _statements = [];
    private List<Code>? _constructorArguments;
    private Code? _prelude;
    private Code _start;
    private bool _hasItems;

    private CallScript(Type type, Code start)
    {
        _type = type;
        _start = start;
        var name = TypeNames.Bare(type).TrimStart('@');
        Variable = Identifiers.Escape(char.ToLowerInvariant(name[0]) + name[1..]);
    }

    /// <summary>What its statements call the object.</summary>
    public string Variable { get; }

    /// <summary>Whether an object initializer can still follow the constructor.</summary>
    private bool CanInitialize => _constructorArguments is not null && _statements.Count == 0;

    private Code Start => _constructorArguments is { } arguments
        ? Code.New(TypeNames.Of(_type), arguments, _initializer)
        : _initializer.Count > 0 ? Code.Operation(Code.Join(_start, Code.Braces(" with", _initializer)))
        : _start;

    public static CallScript Of(Type type, Code expression) => new(type, expression);

    public static CallScript OfConstructor(Type type, List<Code> arguments) =>
        new(type, "") { _constructorArguments = arguments };

    /// <summary>An expression that needs a statement before it.</summary>
    public static CallScript After(Code statement, Type type, Code expression) =>
        new(type, expression) { _prelude = statement };

    /// <summary>
    /// Adds <c>Member = value</c> to the initializer, or to a record's <c>with</c>, if there can be one.
    /// </summary>
    public bool TryAssign(string member, Code value)
    {
        var canCopy = _statements.Count == 0
            && _constructorArguments is null
            && (_type.IsValueType || _type.GetMethod("<Clone>$") is not null);
        return !_hasItems && (CanInitialize || canCopy) && Initialize([Code.Join(member + " = ", value)]);
    }

    /// <summary>Adds <c>Member = { items }</c> to the initializer, if there can be one.</summary>
    public bool TryFill(string member, List<Code> items) =>
        !_hasItems && CanInitialize && Initialize([Code.Join(member + " =", Code.Braces("", items))]);

    /// <summary>C# allows items or assignments in an initializer, never both.</summary>
    public bool TryAddItems(List<Code> items) =>
        _hasItems = CanInitialize && _initializer.Count == 0 && Initialize(items);

    public void AddStatement(Code statement) => _statements.Add(statement);

    /// <summary>Goes on with the object that a call gives.</summary>
    /// <param name="call">The call, given the code of the object so far.</param>
    public void Continue(Func<Code, Code> call)
    {
        if (_statements.Count > 0)
        {
            AddStatement(Code.Join($"{Variable} = ", call(Variable), ";"));
            return;
        }

        _start = call(Start);
        _constructorArguments = null;
        _initializer.Clear();
    }

    public Code ToCode()
    {
        if (_statements.Count == 0 && _prelude is null)
        {
            return Start;
        }

        List<Code> body = _statements.Count == 0
            ? [Code.Join("return ", Start, ";")]
            : [Code.Join($"var {Variable} = ", Start, ";"), .. _statements, $"return {Variable};"];
        return Code.Join(
            $"new Func<{TypeNames.Of(_type)}>(() =>",
            new Code.Block(_prelude is null ? body : [_prelude, .. body]),
            ")()");
    }

    private bool Initialize(List<Code> entries)
    {
        _initializer.AddRange(entries);
        return true;
    }
}
