using System.Diagnostics;
using System.Reflection;
using System.Runtime.ExceptionServices;
using SpecTest.Derivation;
using SpecTest.Printing;

namespace SpecTest.Stateful;

/// <summary>
/// How a machine's objects are set up and torn down. The interfaces of the test frameworks are known by the shape of
/// their methods, since the library refers to no framework.
/// </summary>
[StackTraceHidden]
internal sealed class LifeCycle
{
    private static readonly Stage s_setUp = new(
        Names: ["InitializeAsync", "InitialiseAsync", "InitAsync", "SetUpAsync", "SetupAsync"],
        Attributes: ["SetUpAttribute", "TestInitializeAttribute"],
        MayBeHidden: true);

    private static readonly Stage s_tearDown = new(
        Names: ["DisposeAsync", "TearDownAsync"],
        Attributes: ["TearDownAttribute", "TestCleanupAttribute"],
        MayBeHidden: false);

    private readonly Type _type;
    private readonly MachineMethod? _setUp;

    /// <summary>One that is not <see cref="IAsyncDisposable"/>'s, such as that of xunit 2's IAsyncLifetime.</summary>
    private readonly MachineMethod? _tearDown;

    /// <param name="constructor">The machine's.</param>
    /// <param name="steps">Its rules and invariants, which are no set-up whatever their names.</param>
    public LifeCycle(ConstructorInfo constructor, MethodInfo[] steps)
    {
        _type = constructor.DeclaringType!;
        _setUp = Find(s_setUp, isTaken: body => IsAmong(body, steps)
            || IsAmong(body, CalledCode.ReachedFrom(constructor))
            || (!body.IsFinal && IsAmong(body, CalledCode.ReachedFrom(steps))));

        MethodInfo[] disposals = IsAsyncDisposable ? _type.GetInterfaceMap(typeof(IAsyncDisposable)).TargetMethods : [];
        _tearDown = Find(s_tearDown, isTaken: body => IsAmong(body, steps)
            || IsAmong(body, CalledCode.ReachedFrom(disposals)));
    }

    public bool IsAsync => IsAsyncDisposable || _setUp is not null || _tearDown is not null;

    /// <summary>The statements that make an object and set it up.</summary>
    public string Opening
    {
        get
        {
            var disposal = IsAsyncDisposable ? "await using " : IsDisposable ? "using " : "";
            var creation = $"{disposal}var {Call.Receiver} = new {TypeNames.Of(_type)}();";
            return _setUp is null ? creation : $"{creation}\n{StatementOf(_setUp)}";
        }
    }

    private bool IsDisposable => _type.IsAssignableTo(typeof(IDisposable));

    private bool IsAsyncDisposable => _type.IsAssignableTo(typeof(IAsyncDisposable));

    /// <summary>Uses the object between its set-up and its tear-down. No failure hides an earlier one.</summary>
    /// <param name="machine">The object.</param>
    /// <param name="use">Takes the steps.</param>
    /// <param name="tell">Takes the statement that repeats the tear-down.</param>
    public T Around<T>(object machine, Func<T> use, Action<string> tell)
    {
        ExceptionDispatchInfo? failure = null;
        T result = default!;
        var isSetUp = false;
        Attempt(() =>
        {
            _setUp?.Invoke(machine, ArgumentsOf(_setUp));
            isSetUp = true;
            result = use();
        });
        if (isSetUp && _tearDown is not null)
        {
            tell(StatementOf(_tearDown));
            Attempt(() => _tearDown.Invoke(machine, ArgumentsOf(_tearDown)));
        }

        Attempt(() => Release(machine));
        failure?.Throw();
        return result;

        void Attempt(Action step)
        {
            try
            {
                step();
            }
            catch (Exception error)
            {
                failure ??= ExceptionDispatchInfo.Capture(error);
            }
        }
    }

    private static void Release(object machine)
    {
        if (machine is IAsyncDisposable disposable)
        {
            disposable.DisposeAsync().AsTask().GetAwaiter().GetResult();
        }
        else
        {
            (machine as IDisposable)?.Dispose();
        }
    }

    private static object?[] ArgumentsOf(MachineMethod method) =>
        method.Info.GetParameters().Length == 0 ? [] : [CancellationToken.None];

    private static string StatementOf(MachineMethod method) =>
        Call.Expression(method, ArgumentsOf(method).Select(_ => "default")) + ";";

    private static bool IsAmong(MethodInfo method, IEnumerable<MethodBase> others) => others.Any(other =>
        other is MethodInfo same && same.GetBaseDefinition().HasSameMetadataDefinitionAs(method.GetBaseDefinition()));

    private static bool HasShape(MethodInfo method, Stage stage)
    {
        var parameters = method.GetParameters();
        var isAsync = method.ReturnType == typeof(Task) || method.ReturnType == typeof(ValueTask);
        var isMarked = method.CustomAttributes.Any(attribute => stage.Attributes.Contains(attribute.AttributeType.Name));
        return (isMarked || (isAsync && stage.Names.Contains(method.Name)))
            && !method.IsGenericMethod
            && (parameters is [] || (parameters is [var only] && only.ParameterType == typeof(CancellationToken)));
    }

    /// <param name="stage">Says which method of the class, or of an interface, is wanted.</param>
    /// <param name="isTaken">Whether something else already calls that body.</param>
    private MachineMethod? Find(Stage stage, Func<MethodInfo, bool> isTaken)
    {
        var hidden = _type.Lineage().SelectMany(owner => owner.GetMethods(TypeQueries.Declared))
            .Where(method => stage.MayBeHidden && !method.IsPublic && !method.IsStatic);
        var own = _type.GetMethods(BindingFlags.Instance | BindingFlags.Public)
            .Concat(hidden)
            .Where(method => HasShape(method, stage))
            .OrderBy(method => method.GetParameters().Length)
            .Select(method => (Called: method, Body: method));
        var ofInterfaces = _type.GetInterfaces()
            .Select(_type.GetInterfaceMap)
            .SelectMany(map => map.InterfaceMethods.Zip(map.TargetMethods))
            .Select(pair => (Called: pair.First, Body: pair.Second))
            .Where(method => HasShape(method.Called, stage) && !method.Called.IsStatic)
            .Select(method => method.Body is { IsPublic: true, DeclaringType.IsInterface: false }
                ? method with { Called = method.Body }
                : method);
        var candidates = ofInterfaces.Concat(own).ToList();
        var (called, _) = candidates.Find(method => !isTaken(method.Body));
        return called is null ? null : new MachineMethod(called);
    }

    /// <summary>How the method that sets up, or tears down, is known.</summary>
    private sealed record Stage(string[] Names, string[] Attributes, bool MayBeHidden);
}
