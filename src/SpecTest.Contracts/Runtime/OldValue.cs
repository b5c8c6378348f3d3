using System.ComponentModel;
using System.Runtime.ExceptionServices;

namespace SpecTest.Contracts.Runtime;

/// <summary>For generated code only. What <c>old(...)</c> gave on entry. If it threw, that matters only once a postcondition reads it.</summary>
/// <typeparam name="T">The type of the expression.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct OldValue<T>
{
    private readonly T _value;
    private readonly Exception? _error;

    /// <summary>Keeps the value, or the exception that took its place.</summary>
    public OldValue(T value, Exception? error) => (_value, _error) = (value, error);

    /// <summary>Whether <see cref="Value"/> can be read.</summary>
    public bool IsKnown => _error is null;

    /// <summary>The value. Throws what the expression threw.</summary>
    public T Value
    {
        get
        {
            if (_error is not null)
            {
                Rethrow(_error);
            }

            return _value;
        }
    }

    private static void Rethrow(Exception error) => ExceptionDispatchInfo.Capture(error).Throw();
}
