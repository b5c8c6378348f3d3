using System.Collections;
using System.Diagnostics;
using System.Reflection;
using System.Runtime.CompilerServices;
using SpecTest.Derivation;
using SpecTest.Inspection;
using SpecTest.Printing;

namespace SpecTest.Contracts;

/// <summary>
/// Runs the work that a result has put off, as a caller would: it waits for tasks, and reads sequences.
/// </summary>
[StackTraceHidden]
internal sealed class DeferredResults
{
    private const int MostItemsRead = 1000;
    private const int Deepest = 6;

    /// <summary>An asynchronous sequence may be a subscription, which waits for items that never come.</summary>
    private static readonly TimeSpan s_mostWaitForSequence = TimeSpan.FromSeconds(10);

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
        .Invoke(target, BindingFlags.DoNotWrapExceptions, null, null, null);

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
            null or string => Array.Empty<object>(),
            Task task => new[] { Await(task) },
            _ when value is ValueTask || IsValueTaskOfResult(type) =>
                new[] { Await((Task)Call(value!, nameof(ValueTask.AsTask))!) },
            ITuple tuple => Enumerable.Range(0, tuple.Length).Select(index => tuple[index]),
            _ when IsDefaultArray(value) => Array.Empty<object>(),
            IEnumerable items => items,
            _ when type!.Implemented(typeof(IAsyncEnumerable<>)) is { } face => ItemsOf(value!, face),
            IEnumerator items => Items(items),
            _ when TypeFacts.IsMadeFrom(type!, typeof(Lazy<>)) => new[] { Call(value!, "get_Value") },
            _ => MembersOf(value!),
        };
    }

    private static bool IsValueTaskOfResult(Type? type) =>
        type is not null && TypeFacts.IsMadeFrom(type, typeof(ValueTask<>));

    /// <summary>
    /// What a result such as <c>Page(Items, Total)</c> shows its callers. A task in it is not waited for, since it may
    /// stand for an event that never comes.
    /// </summary>
    private static IEnumerable<object?> MembersOf(object result)
    {
        var type = result.GetType();
        if (TypeFacts.IsMadeFrom(type, typeof(KeyValuePair<,>)))
        {
            return [Call(result, "get_Value")];
        }

        if (type.IsFramework() || Packages.Include(type.Assembly))
        {
            return [];
        }

        var members = type.DataMembers();
        FirstUse.Make(result, members);
        return members.Select(MemberCode.Storage).OfType<FieldInfo>()
            .Where(field => field.FieldType.IsFramework() ? IsSequence(field.FieldType) : !Packages.Include(field.FieldType.Assembly))
            .Select(field => field.GetValue(result));
    }

    /// <summary>
    /// A default <c>ImmutableArray</c> or <c>ArraySegment</c> has no items, and throws when it is read.
    /// </summary>
    private static bool IsDefaultArray(object value) => value is ValueType and IEnumerable
        && value.GetType().IsFramework()
        && RuntimeHelpers.Equals(value, RuntimeHelpers.GetUninitializedObject(value.GetType()));

    private static bool IsSequence(Type type) =>
        type.IsAssignableTo(typeof(IEnumerable)) || type.Implemented(typeof(IAsyncEnumerable<>)) is not null;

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
