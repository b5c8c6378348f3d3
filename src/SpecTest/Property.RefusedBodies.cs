using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SpecTest;

// Without these, a body that returns a task or a bool? would bind to Action<T>, and pass whatever its result.
public static partial class Property
{
    private const string UseAsync = "This body is asynchronous, and nothing would wait for it. Await Property.CheckAsync or Property.RunAsync instead.";
    private const string UseBool = "This body returns bool?, and null is neither a pass nor a failure. Compare it: == true.";

    /// <summary>Refuses an asynchronous body at compile time.</summary>
    [Obsolete(UseAsync, error: true), EditorBrowsable(EditorBrowsableState.Never), OverloadResolutionPriority(1)]
    public static void Check<T>(Strategy<T> strategy, Func<T, Task> body, PropertySettings? settings = null) =>
        throw new ConfigurationException(UseAsync);

    /// <summary>Refuses an asynchronous body at compile time.</summary>
    [Obsolete(UseAsync, error: true), EditorBrowsable(EditorBrowsableState.Never)]
    public static void Check<T>(Strategy<T> strategy, Func<T, ValueTask> body, PropertySettings? settings = null) =>
        throw new ConfigurationException(UseAsync);

    /// <summary>Refuses an asynchronous body at compile time.</summary>
    [Obsolete(UseAsync, error: true), EditorBrowsable(EditorBrowsableState.Never)]
    public static void Check<T>(Strategy<T> strategy, Func<T, ValueTask<bool>> body, PropertySettings? settings = null) =>
        throw new ConfigurationException(UseAsync);

    /// <summary>Refuses an asynchronous body at compile time.</summary>
    [Obsolete(UseAsync, error: true), EditorBrowsable(EditorBrowsableState.Never), OverloadResolutionPriority(1)]
    public static PropertyResult<T> Run<T>(Strategy<T> strategy, Func<T, Task> body, PropertySettings? settings = null) =>
        throw new ConfigurationException(UseAsync);

    /// <summary>Refuses an asynchronous body at compile time.</summary>
    [Obsolete(UseAsync, error: true), EditorBrowsable(EditorBrowsableState.Never)]
    public static PropertyResult<T> Run<T>(Strategy<T> strategy, Func<T, ValueTask> body, PropertySettings? settings = null) =>
        throw new ConfigurationException(UseAsync);

    /// <summary>Refuses an asynchronous body at compile time.</summary>
    [Obsolete(UseAsync, error: true), EditorBrowsable(EditorBrowsableState.Never)]
    public static PropertyResult<T> Run<T>(Strategy<T> strategy, Func<T, ValueTask<bool>> body, PropertySettings? settings = null) =>
        throw new ConfigurationException(UseAsync);

    /// <summary>Refuses a body whose result could be null, at compile time.</summary>
    [Obsolete(UseBool, error: true), EditorBrowsable(EditorBrowsableState.Never)]
    public static void Check<T>(Strategy<T> strategy, Func<T, bool?> body, PropertySettings? settings = null) =>
        throw new ConfigurationException(UseBool);

    /// <summary>Refuses a body whose result could be null, at compile time.</summary>
    [Obsolete(UseBool, error: true), EditorBrowsable(EditorBrowsableState.Never)]
    public static PropertyResult<T> Run<T>(Strategy<T> strategy, Func<T, bool?> body, PropertySettings? settings = null) =>
        throw new ConfigurationException(UseBool);
}
