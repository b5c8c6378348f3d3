using static SpecTest.Tests.Stateful.Support.Machines;
using static SpecTest.Tests.Support.Runs;

namespace SpecTest.Tests.Stateful;

[Spec("MACH-022")]
public class SetUpTests
{
    private static readonly AsyncLocal<List<string>> s_log = new();

    [Theory]
    [InlineData(typeof(ByName)), InlineData(typeof(WithToken)), InlineData(typeof(ByInterface))]
    [InlineData(typeof(SetUpByItsConstructor)), InlineData(typeof(ByProtectedMethod))]
    [InlineData(typeof(ByOtherName)), InlineData(typeof(ByMark))]
    public void An_object_is_set_up_once_before_its_first_check(Type machine) => Check(machine);

    [Fact]
    public void A_concurrent_machine_is_set_up() =>
        Property.CheckMachineConcurrently<Raced>(Seeded with { MaxExamples = 20 });

    [Fact]
    public void Every_object_is_torn_down_whether_or_not_it_fails()
    {
        var log = s_log.Value = [];

        FailureOf(typeof(Failing));

        Assert.Equal(["set up", "torn down"], log.Chunk(2).DistinctBy(string.Concat).Single());
    }

    [Fact, Spec("MACH-005")]
    public void The_printed_steps_set_up_and_tear_down() => Assert.Equal(
        [
            "var machine = new SetUpTests.Failing();",
            "await machine.InitializeAsync();",
            "machine.Break();",
            "await machine.DisposeAsync();",
        ],
        StepsOf(typeof(Failing)));

    [Fact]
    public void A_set_up_that_throws_fails_the_property() =>
        Assert.Contains("No connection.", FailureOf(typeof(Unreachable)));

    public abstract class Store
    {
        private int _openings;

        [Rule]
        public int Openings() => _openings;

        [StateInvariant]
        public bool IsOpen() => _openings == 1;

        protected async Task OpenAsync()
        {
            await Task.Yield();
            _openings++;
        }

        protected void Open() => _openings++;
    }

    public sealed class ByName : Store
    {
        public Task InitializeAsync() => OpenAsync();
    }

    public class ByProtectedMethod : Store
    {
        protected Task InitializeAsync() => OpenAsync();
    }

    public sealed class ByOtherName : Store
    {
        public Task SetUpAsync() => OpenAsync();
    }

    [AttributeUsage(AttributeTargets.Method)]
    public sealed class SetUpAttribute : Attribute;

    public sealed class ByMark : Store
    {
        [SetUp]
        public void Prepare() => Open();
    }

    public sealed class WithToken : Store
    {
        public ValueTask InitializeAsync(CancellationToken cancellation) => new(OpenAsync().WaitAsync(cancellation));
    }

    public sealed class ByInterface : Store, IAsyncLifetime
    {
        Task IAsyncLifetime.InitializeAsync() => OpenAsync();

        Task IAsyncLifetime.DisposeAsync() => Task.CompletedTask;
    }

    public sealed class SetUpByItsConstructor : Store
    {
        public SetUpByItsConstructor() => _ = InitializeAsync();

        public Task InitializeAsync()
        {
            Open();
            return Task.CompletedTask;
        }
    }

    public sealed class Raced : Store
    {
        public Task InitializeAsync() => OpenAsync();
    }

    public sealed class Unreachable : Store
    {
        public async Task InitializeAsync()
        {
            await OpenAsync();
            throw new InvalidOperationException("No connection.");
        }
    }

    public sealed class Failing : IAsyncLifetime
    {
        private readonly List<string>? _log = s_log.Value;

        public Task InitializeAsync() => Note("set up");

        public Task DisposeAsync() => Note("torn down");

        [Rule]
        public void Break() => Assert.Fail($"Broken, with {_log?.Count} entries.");

        private Task Note(string entry)
        {
            _log?.Add(entry);
            return Task.CompletedTask;
        }
    }
}
