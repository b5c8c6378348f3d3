using System.Diagnostics;
using SpecTest.Choices;
using SpecTest.Foundation;

namespace SpecTest.Stateful;

/// <summary>
/// Threads that set off together, again and again. A race can be a few nanoseconds wide, and waking a thread takes
/// thousands, so they spin. The thread that calls <see cref="Race"/> takes the first lane itself.
/// </summary>
[StackTraceHidden]
internal sealed class Racers : IDisposable
{
    private const int SpinsBeforeYielding = 20_000;

    private readonly int _count;
    private (MachineInstance Instance, TimedCall[][] Lanes) _work;
    private ExecutionContext? _context;
    private int _round;
    private int _ready;
    private int _done;
    private volatile bool _isOver;

    public Racers(int count)
    {
        _count = count;
        foreach (var lane in Enumerable.Range(1, count - 1))
        {
            Apartments.NewThread("SpecTest rule", () => Serve(lane)).Start();
        }
    }

    public void Race(MachineInstance instance, TimedCall[][] lanes)
    {
        _work = (instance, lanes);
        _context = ExecutionContext.Capture();
        var round = Interlocked.Increment(ref _round);
        RunLane(0, round);
        WaitFor(ref _done, round * _count);
    }

    public void Dispose() => _isOver = true;

    private void Serve(int lane)
    {
        for (var round = 1; WaitFor(ref _round, round); round++)
        {
            // A lane has the culture of the steps before it, and not what it set in an earlier race.
            if (_context is { } context)
            {
                ExecutionContext.Restore(context);
            }

            RunLane(lane, round);
        }
    }

    private void RunLane(int lane, int round)
    {
        var ((instance, lanes), random) = (_work, new Prng(Prng.Mix((ulong)round, (ulong)lane)));
        var delay = random.OneIn(2) ? 0 : random.Below(1 << random.Below(7));
        Interlocked.Increment(ref _ready);
        WaitFor(ref _ready, round * _count);
        Thread.SpinWait(delay);
        foreach (var timed in lanes[lane])
        {
            timed.Started = Stopwatch.GetTimestamp();
            try
            {
                instance.Take(timed.Call);
            }
            catch (Exception error)
            {
                timed.Error = error;
                break;
            }

            // What it wrote must be visible before it counts as over.
            Thread.MemoryBarrier();
            timed.Ended = Stopwatch.GetTimestamp();
        }

        Interlocked.Increment(ref _done);
    }

    private bool WaitFor(ref int counter, int value)
    {
        for (long spins = 0; Volatile.Read(ref counter) < value && !_isOver; spins++)
        {
            if (spins > 2 * SpinsBeforeYielding)
            {
                Thread.Sleep(1);
            }
            else if (spins > SpinsBeforeYielding)
            {
                Thread.Yield();
            }
        }

        return !_isOver;
    }
}
