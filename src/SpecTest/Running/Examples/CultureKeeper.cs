using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using SpecTest.Derivation;

namespace SpecTest.Running;

/// <summary>Gives each example the cultures that the run began with, whatever the example before it has set.</summary>
internal sealed class CultureKeeper(TestIdentity test) : IDisposable
{
    private readonly ExecutionContext? _callers = ExecutionContext.Capture();
    private CultureInfo _culture = CultureInfo.CurrentCulture;
    private CultureInfo _uiCulture = CultureInfo.CurrentUICulture;
    private CultureInfo? _default = CultureInfo.DefaultThreadCurrentCulture;
    private CultureInfo? _uiDefault = CultureInfo.DefaultThreadCurrentUICulture;
    private ExecutionContext? _unchanged;
    private bool _hasSetCulture;
    private bool _isWorkers;
    private bool? _testSetsDefaults;

    private bool TestSetsDefaults =>
        _testSetsDefaults ??= CalledCode.ReachedFrom([test.Body, .. test.OtherBodies]).Any(SetsDefault);

    private bool AreDefaultsUnchanged => ReferenceEquals(CultureInfo.DefaultThreadCurrentCulture, _default)
        && ReferenceEquals(CultureInfo.DefaultThreadCurrentUICulture, _uiDefault);

    /// <summary>A keeper for the current thread, which runs examples beside others.</summary>
    public CultureKeeper ForWorker()
    {
        // Another worker's example may set a default at any moment, so this thread must not follow the defaults.
        if (TestSetsDefaults)
        {
            CultureInfo.CurrentCulture = _culture;
            CultureInfo.CurrentUICulture = _uiCulture;
        }

        return new(test) { _culture = _culture, _uiCulture = _uiCulture, _isWorkers = true };
    }

    /// <summary>Undoes any change on the current thread.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Restore()
    {
        // Setting a culture gives the thread a new execution context, so one comparison does for both cultures.
        var context = ExecutionContext.Capture();
        if (context != _unchanged || context is null || !AreDefaultsUnchanged)
        {
            RestoreChanged();
        }
    }

    public void Dispose()
    {
        Restore();

        // A thread whose culture was set no longer follows the default, and nothing else can unset it.
        if (_hasSetCulture && _callers is not null)
        {
            ExecutionContext.Restore(_callers);
        }
    }

    private static bool SetsDefault(MethodBase method) => method.DeclaringType == typeof(CultureInfo)
        && method.Name.StartsWith("set_DefaultThreadCurrent", StringComparison.Ordinal);

    private void RestoreChanged()
    {
        if (!AreDefaultsUnchanged)
        {
            RestoreDefaults();
        }

        if (!ReferenceEquals(CultureInfo.CurrentCulture, _culture))
        {
            CultureInfo.CurrentCulture = _culture;
            _hasSetCulture = true;
        }

        if (!ReferenceEquals(CultureInfo.CurrentUICulture, _uiCulture))
        {
            CultureInfo.CurrentUICulture = _uiCulture;
            _hasSetCulture = true;
        }

        _unchanged = ExecutionContext.Capture();
    }

    /// <summary>
    /// The defaults are the whole process's. Unless this test has code that sets them, the change is that of a test
    /// which runs in parallel, and is left alone.
    /// </summary>
    private void RestoreDefaults()
    {
        if (!_isWorkers && TestSetsDefaults)
        {
            CultureInfo.DefaultThreadCurrentCulture = _default;
            CultureInfo.DefaultThreadCurrentUICulture = _uiDefault;
        }

        _default = CultureInfo.DefaultThreadCurrentCulture;
        _uiDefault = CultureInfo.DefaultThreadCurrentUICulture;
    }
}
