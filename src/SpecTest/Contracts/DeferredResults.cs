using System.Collections;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using SpecTest.Printing;

namespace SpecTest.Contracts;

/// <summary>
/// Runs the work that a result has put off, as a caller would: it waits for tasks, and reads sequences.
/// </summary>
[StackTraceHidden]
internal sealed class DeferredResults
{
    private const int MostItemsRead = 1000;
    private const int Deepest = 4;

    /// <summary>An asynchronous sequence may be a subscription, which waits for items that never come.</summary>
    private static readonly TimeSpan s_mostWaitForSequence = TimeSpan.FromSeconds(2);

    private static readonly TimeSpan s_mostWaitForIdleSequence = TimeSpan.FromMilliseconds(50);

    private volatile bool _hasTimedOut;

    public void Read(object? result)
    {
        var itemsLeft = MostItemsRead;
        Read(result, depth: 0, ref itemsLeft);
    }

    private static object? Await(Task task)
    {
        task.GetAwaiter().GetResult();
        return task.GetType().GetProperty(nameof(Task<>.Result))?.GetValue(task);
    }

    private static object? Call(object target, string method) => target.GetType().GetMethod(method, [])!
        .Invoke(target, System.Reflection.BindingFlags.DoNotWrapExceptions, null, null, null);

    private static IEnumerable Items(IEnumerator items)
    {
        using var owned = items as IDisposable;
        while (items.MoveNext())
        {
            yield return items.Current;
        }
    }

    private void Read(object? value, int depth, ref int itemsLeft)
    {
        foreach (var part in depth < Deepest ? PartsOf(value) : Array.Empty<object>())
        {
            Read(part, depth + 1, ref itemsLeft);
            if (--itemsLeft <= 0)
            {
                return;
            }
        }
    }

    private IEnumerable PartsOf(object? value)
    {
        var type = value?.GetType();
        return value switch
        {
            null or string or ValueType and not (ITuple or ValueTask) when !IsValueTaskOfResult(type) =>
                Array.Empty<object>(),
            Task task => new[] { Await(task) },
            _ when value is ValueTask || IsValueTaskOfResult(type) =>
                new[] { Await((Task)Call(value!, nameof(ValueTask.AsTask))!) },
            ITuple tuple => Enumerable.Range(0, tuple.Length).Select(index => tuple[index]),
            IEnumerable items => items,
            _ when type!.Implemented(typeof(IAsyncEnumerable<>)) is { } face => ItemsOf(value!, face),
            IEnumerator items => Items(items),
            _ when TypeFacts.IsMadeFrom(type!, typeof(Lazy<>)) => new[] { Call(value!, "get_Value") },
            _ => SequencesIn(value!),
        };
    }

    private static bool IsValueTaskOfResult(Type? type) =>
        type is not null && TypeFacts.IsMadeFrom(type, typeof(ValueTask<>));

    /// <summary>
    /// The sequences that a result such as <c>Page(Items, Total)</c> holds. Reading a field runs no getter.
    /// </summary>
    private static IEnumerable<object?> SequencesIn(object result) => result.GetType().IsFramework()
        ? []
        : result.GetType().StateFields()
            .Where(
                field => field.Name.StartsWith('<') && field.FieldType.Name is "IEnumerable`1" or "IAsyncEnumerable`1")
            .Select(field => field.GetValue(result));

    private List<object?> ItemsOf(object sequence, Type face)
    {
        var read = new Func<IAsyncEnumerable<object>, List<object?>, CancellationToken, Task>(ReadAsync).Method
            .GetGenericMethodDefinition()
            .MakeGenericMethod(face.GenericTypeArguments);
        var stop = new CancellationTokenSource();
        var items = new List<object?>();

        // On the pool, so that it cannot wait for the thread that waits for it.
        var reading = Task.Run(() => (Task)read.Invoke(null, [sequence, items, stop.Token])!);
        if (Task.WaitAny([reading], _hasTimedOut ? s_mostWaitForIdleSequence : s_mostWaitForSequence) < 0)
        {
            _hasTimedOut = true;
            stop.Cancel();
            return [];
        }

        stop.Dispose();
        reading.GetAwaiter().GetResult();
        return items;
    }

    private static async Task ReadAsync<T>(IAsyncEnumerable<T> sequence, List<object?> items, CancellationToken stop)
    {
        await foreach (var item in sequence.WithCancellation(stop).ConfigureAwait(false))
        {
            items.Add(item);
            if (items.Count == MostItemsRead || stop.IsCancellationRequested)
            {
                return;
            }
        }
    }
}
