using System.Diagnostics;
using System.Reflection;
using System.Runtime.CompilerServices;
using SpecTest.Configuration;
using SpecTest.Derivation;
using SpecTest.Foundation;
using SpecTest.Journal;
using SpecTest.Launching;
using SpecTest.Printing;
using SpecTest.Running;

namespace SpecTest.Adapting;

/// <summary>What the attribute of a <c>[PropertyTest]</c> method says.</summary>
/// <param name="Ids">The requirements that it cites.</param>
/// <param name="Named">Its named arguments.</param>
/// <param name="SettingsMember">The name of a static <see cref="PropertySettings"/> that the named arguments override.</param>
internal sealed record PropertyDeclaration(IReadOnlyList<string> Ids, PropertySettings Named, string? SettingsMember);

/// <summary>An adapter's part in a run: all that depends on its framework.</summary>
internal interface IExampleHost
{
    /// <inheritdoc cref="Subject.WhyOneAtATime"/>
    string? WhyOneAtATime => null;

    /// <inheritdoc cref="Subject.FixtureArguments"/>
    object?[]? FixtureArguments => null;

    /// <summary>What the framework's own attributes say of a parameter's values, in the engine's terms.</summary>
    Attribute[] ConstraintsOf(ParameterInfo parameter) => [];

    /// <summary>Runs the test once, inside the framework's set-up and tear-down, and blocks until it is over.</summary>
    /// <returns>False when the test returned false.</returns>
    bool Run(object?[] arguments);

    /// <summary>Adds the engine's own line to the test's output.</summary>
    void Write(string line);

    /// <summary>The runs from here on are those of the final counterexamples; earlier output is of no more use.</summary>
    void BeginReport();
}

/// <summary>A <c>[PropertyTest]</c> method, the same under every framework.</summary>
/// <param name="testClass">The concrete class, which may inherit the method.</param>
/// <param name="method">The test.</param>
/// <param name="declaration">What its attribute says.</param>
internal sealed class PropertyMethod(Type testClass, MethodInfo method, PropertyDeclaration declaration)
{
    private const BindingFlags AnyStatic = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static readonly Type[] s_returnTypes = [typeof(void), typeof(bool), typeof(Task), typeof(Task<bool>), typeof(ValueTask), typeof(ValueTask<bool>)];

    private readonly TestIdentity _identity = TestIdentity.OfMethod(testClass, method, [.. declaration.Ids]);

    private readonly Func<object?, object?[], object?>? _spanCaller = Spans.Caller(method);

    private MethodInvoker Invoker => field ??= MethodInvoker.Create(method);

    /// <summary>Runs the whole property on the calling thread.</summary>
    /// <returns>What the test should fail with, or null when it passed. It has no frame of the engine.</returns>
    /// <exception cref="AbortRunException">The host ended the run.</exception>
    public Exception? Run(IExampleHost host)
    {
        var journal = JournalWriter.Start(testClass, method.Name);
        try
        {
            Validate();
            var report = Launcher.Run(new MethodSubject(_identity, testClass, host), ResolvedSettings.For(OwnSettings()), host.Write,
                announcesPass: true, journal);
            journal?.Finish(report);
            return report.Passed ? null : new PropertyFailedException(
                report.DescribeFailure(), stackTrace: report.Failures[0].Exception is { } first ? UserFrames.TraceOf(first) : "");
        }
        catch (Exception error)
        {
            journal?.Finish(null);
            if (WithoutStack(error is TypeInitializationException { InnerException: { } cause } ? cause : error) is { } misuse)
            {
                return misuse;
            }

            throw;
        }
    }

    /// <summary>Only the framework's data-driven tests run such rows, so on a property they would look tested and never be.</summary>
    /// <param name="dataAttribute">The base class or interface of the framework's data attributes.</param>
    /// <param name="home">What does run them, such as "a [Theory]".</param>
    /// <exception cref="ConfigurationException">The method has one.</exception>
    [StackTraceHidden]
    public void RefuseDataRows(Type dataAttribute, string home)
    {
        RefuseParameterData();
        if (method.CustomAttributes.Concat(method.GetBaseDefinition().CustomAttributes)
            .FirstOrDefault(data => data.AttributeType.IsAssignableTo(dataAttribute)) is { } rows)
        {
            throw Misuse($"a [PropertyTest] does not run the rows of [{rows.AttributeType.Name.Replace(nameof(Attribute), "", StringComparison.Ordinal)}]. "
                + $"Write each row as [Example(...)], or move them to {home}.");
        }
    }

    /// <summary>The values that such an attribute names would look tested, and others would be generated in their place.</summary>
    /// <exception cref="ConfigurationException">A parameter has one.</exception>
    [StackTraceHidden]
    public void RefuseParameterData()
    {
        if (ParameterData.Describe(method) is { } problem)
        {
            throw Misuse(problem);
        }
    }

    /// <summary>For a framework that calls the test itself, through reflection, which cannot pass a span.</summary>
    /// <exception cref="ConfigurationException">A parameter is one.</exception>
    [StackTraceHidden]
    public void RefuseSpans(string framework)
    {
        if (Array.Find(method.GetParameters(), parameter => Spans.IsSpan(parameter.ParameterType)) is { } span)
        {
            throw Misuse($"{framework} cannot pass a span to a test. "
                + $"Declare {span.Name} as {TypeNames.Of(Spans.StoredAs(span.ParameterType))}, which converts to one.");
        }
    }

    /// <summary>Calls the method and waits for it. Returns false when the method did.</summary>
    [StackTraceHidden]
    public bool Invoke(object? instance, object?[] arguments) => Call(instance, arguments) switch
    {
        null => method.ReturnType == typeof(void) || OwnThread.Wait(null),
        bool holds => holds,
        ValueTask task => OwnThread.Wait(task.AsTask()),
        ValueTask<bool> task => OwnThread.Wait(task.AsTask()),
        var task => OwnThread.Wait((Task)task),
    };

    private static Exception? WithoutStack(Exception error) => error switch
    {
        ConfigurationException => new ConfigurationException(error.Message),
        StrategyGenerationException => new StrategyGenerationException(error.Message),
        _ => null,
    };

    [StackTraceHidden]
    private object? Call(object? instance, object?[] arguments) =>
        _spanCaller is null ? Invoker.Invoke(instance, arguments.AsSpan()) : _spanCaller(instance, arguments);

    private void Validate()
    {
        foreach (var id in declaration.Ids.Where(id => !RequirementId.IsWellFormed(id)))
        {
            throw Misuse(RequirementId.DescribeMalformed(id));
        }

        if (method.ReturnType == typeof(void) && method.IsDefined(typeof(AsyncStateMachineAttribute), inherit: false))
        {
            throw Misuse("it is async void, so nothing could wait for it or see it fail. Make it return Task.");
        }

        if (!s_returnTypes.Contains(method.ReturnType))
        {
            throw Misuse($"it returns {TypeNames.Of(method.ReturnType)}, which says neither pass nor fail. "
                + "Return void, bool, Task, Task<bool>, ValueTask or ValueTask<bool>.");
        }
    }

    private PropertySettings OwnSettings()
    {
        var (named, shared) = (declaration.Named, declaration.SettingsMember is { } name ? SettingsNamed(name) : new());
        return shared with
        {
            MaxExamples = named.MaxExamples ?? shared.MaxExamples,
            Deadline = named.Deadline ?? shared.Deadline,
            Seed = named.Seed ?? shared.Seed,
            Derandomize = named.Derandomize ?? shared.Derandomize,
            Verbosity = named.Verbosity ?? shared.Verbosity,
            SuppressHealthCheck = named.SuppressHealthCheck ?? shared.SuppressHealthCheck,
            Threads = named.Threads ?? shared.Threads,
            Replay = named.Replay ?? shared.Replay,
            AcceptedLimits = named.AcceptedLimits is { } limits
                ? [.. shared.AcceptedLimits ?? [], .. limits]
                : shared.AcceptedLimits,
        };
    }

    private PropertySettings SettingsNamed(string name)
    {
        var members = Scopes(testClass).SelectMany(type => type.GetMembers(AnyStatic)).ToList();
        var value = members.Find(member => member.Name == name) switch
        {
            FieldInfo field => field.GetValue(null),
            PropertyInfo { GetMethod: { } getter } => getter.Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null),
            MethodInfo getter when getter.GetParameters().Length == 0 => getter.Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null),
            _ => throw Misuse($"Settings = \"{name}\", but {TypeNames.Of(testClass)} has no static field, property or parameterless method of that name."
                + NearestSpelling.Suggest(name, members.Select(member => member.Name))),
        };
        return value as PropertySettings
            ?? throw Misuse($"Settings = \"{name}\" is {(value is null ? "null" : "a " + TypeNames.Of(value.GetType()))}. It must be a PropertySettings.");

        static IEnumerable<Type> Scopes(Type? type) => type is null ? [] : [type, .. Scopes(type.BaseType), .. Scopes(type.DeclaringType)];
    }

    private ConfigurationException Misuse(string problem) => new($"{_identity.Name}: {problem}");
}
