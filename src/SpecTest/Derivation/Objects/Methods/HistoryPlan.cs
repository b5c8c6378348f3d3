using System.Reflection;
using SpecTest.Printing;

namespace SpecTest.Derivation;

/// <summary>
/// An object's history: the calls of its own methods that it goes through once it is made. A method that cannot be
/// among them gets a caveat, since the states that it leads to are then never tested.
/// </summary>
internal sealed class HistoryPlan
{
    private readonly List<HistoryMethod> _methods = [];
    private readonly List<Recipe[]> _arguments = [];
    private readonly Planner _planner;
    private readonly Slot _slot;
    private readonly StateMethods _state;

    /// <param name="planner">Plans the arguments.</param>
    /// <param name="slot">The object.</param>
    /// <param name="state">Its methods.</param>
    /// <param name="wanted">Those of them that may give it a state that it could not have without.</param>
    /// <param name="hasValues">Whether a field gets generated values in another way.</param>
    public HistoryPlan(
        Planner planner,
        Slot slot,
        StateMethods state,
        IEnumerable<StateMethod> wanted,
        Func<FieldInfo, bool> hasValues)
    {
        _planner = planner;
        _slot = slot;
        _state = state;
        var leftOut = new List<(StateMethod Method, string Why)>();
        foreach (var method in wanted)
        {
            if (TryAdd(method, hasValues) is { } why)
            {
                leftOut.Add((method, why));
            }
        }

        foreach (var (method, why) in leftOut.Where(other => IsMissed(other.Method, hasValues)))
        {
            var name = method.Info.Name;
            var reason = $"No {TypeName} was ever changed by {name}, as {why}.";
            Caveats.Add(planner.Shared.Once(
                (method.Info.DeclaringType!, name + " left out"),
                () => Caveat.Always($"{TypeName}.{name}", reason, slot.Remedy)));
        }
    }

    public List<Caveat> Caveats { get; } = [];

    public bool IsEmpty => _methods.Count == 0;

    public BuildStep Step => new HistoryStep(_state.EmptiesEvents);

    /// <summary>The calls, as one part of the object.</summary>
    public Recipe Calls => new(_slot, Needs.None, [.. _arguments.SelectMany(each => each)], built =>
    {
        var next = 0;
        return new HistoryStrategy([.. _methods.Select(method =>
            (method, new HintedArguments(built[next..(next += method.Call.Inputs.Length)], method.Call.Inputs)))]);
    });

    private string TypeName => TypeNames.Bare(_slot.Type.Type);

    /// <returns>Why it cannot be added, or null when it has been.</returns>
    private string? TryAdd(StateMethod method, Func<FieldInfo, bool> hasValues)
    {
        if (StateMethods.WhyNotCallable(method.Info, _planner.Asker.Assembly) is { } reason)
        {
            return "it " + reason;
        }

        if (_planner.Try(() => method.Call.Plan(_planner, _slot), out var why) is not { } arguments)
        {
            return $"its arguments cannot be generated ({why!.Message.Split(". ")[0]})";
        }

        // One that only takes items away, or changes one by its key, seldom finds any and is seldom missed.
        var setsState = method.Writes.Any(field => !hasValues(field))
            && !method.Writes.Any(field => field.FieldType.IsCollection());
        var record = !setsState ? null : _planner.Shared.Once(
            (method.Info.DeclaringType!, method.Info.Name), () =>
                new MethodRecord(TypeName, method.Info.Name, _slot.Remedy));
        if (record is not null)
        {
            Caveats.Add(record);
        }

        _methods.Add(new(method.Call, method.Result, record));
        _arguments.Add(arguments);
        return null;
    }

    /// <summary>An overload, or the synchronous form of a method, is taken to reach what the method would.</summary>
    private bool IsMissed(StateMethod method, Func<FieldInfo, bool> hasValues)
    {
        var name = method.Info.Name;
        var hasTwin =
            _methods.Exists(other => other.Call.Method.Name == name || other.Call.Method.Name + "Async" == name);
        var isFluent = method.Writes.Count == 0 && name.StartsWith("With", StringComparison.Ordinal);
        return !hasTwin && (isFluent || method.Writes.Any(field => !hasValues(field)));
    }
}
