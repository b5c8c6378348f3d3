using System.Text.Json;
using SpecTest.Tests.Stateful.Support;
using static SpecTest.Tests.Support.Runs;

namespace SpecTest.Tests.Stateful;

public class MachineTests
{
    private static readonly AsyncLocal<List<string>> s_log = new();

    [Theory, Spec("MACH-001", "MACH-002", "MACH-005")]
    [InlineData(1), InlineData(2), InlineData(3)]
    public void A_failure_shrinks_to_the_fewest_steps(ulong seed) => Assert.Equal(
        ["var machine = new MachineTests.Ring();", "machine.Put(0);", "machine.Put(0);", "machine.Put(0);", "machine.Counts();"], Steps<Ring>(Seeded with { Seed = seed }));

    [Theory, Spec("MACH-002")]
    [InlineData(1), InlineData(2), InlineData(3), InlineData(4), InlineData(5)]
    [InlineData(21), InlineData(45), InlineData(54), InlineData(69)] // No other pass gets these to the fewest steps.
    public void Steps_that_undo_each_other_are_deleted_together(ulong seed) =>
        Assert.Equal(5, Steps<Lift>(Seeded with { Seed = seed, MaxExamples = 2000 }).Count);

    [Theory, Spec("MACH-003", "MACH-004", "MACH-005")]
    [InlineData(1), InlineData(2), InlineData(3)]
    public void Results_become_variables_that_later_steps_take(ulong seed) => Assert.Equal(
        [
            "await using var machine = new MachineTests.Bank();", "var account1 = machine.Open();", "var account2 = machine.Open();", "await machine.Deposit(account#, 1);",
            "machine.Move(account#, account#);", "if (!machine.KeepsEveryCent()) throw new InvalidOperationException(\"KeepsEveryCent returned false\");",
        ],
        Steps<Bank>(Seeded with { Seed = seed }).Select(line => System.Text.RegularExpressions.Regex.Replace(line, @"account\d(?=[,)])", "account#")).Order(StepsFirst));

    [Fact, Spec("MACH-005")]
    public async Task The_steps_fail_in_the_same_way_when_they_are_pasted()
    {
        var pasted = Machines.Compile(Steps<Bank>(Seeded));

        var error = await Assert.ThrowsAsync<InvalidOperationException>(pasted);

        Assert.Equal("KeepsEveryCent returned false", error.Message);
    }

    [Fact, Spec("MACH-001")]
    public void An_invariant_is_checked_before_any_step() => Assert.Equal(2, Steps<BornBroken>(Seeded).Count);

    [Fact, Spec("MACH-001")]
    public void A_rule_that_returns_false_fails() =>
        Assert.Contains("The rule MachineTests.Doubting.IsSmall returned false.", Failure<Doubting>(Seeded).Message);

    [Fact, Spec("MACH-003")]
    public void From_gives_a_parameter_only_what_that_rule_returned() => Property.CheckMachine<Tickets>(Seeded);

    [Fact, Spec("MACH-003")]
    public void A_record_that_a_rule_returns_is_generated_too() => Assert.Contains("machine.Pay(new MachineTests.Money(Cents: 1000));", Steps<Till>(Seeded));

    [Fact, Spec("MACH-007")]
    public void A_rule_whose_handle_no_rule_ever_gives_fails() => Assert.Contains("Starved.Use never ran", Failure<Starved>(Seeded).Message);

    [Fact, Spec("MACH-001")]
    public void An_invariant_of_an_interface_is_checked() => Assert.Contains("IsSmall returned false", Failure<Promising>(Seeded).Message);

    [Fact, Spec("MACH-005")]
    public void The_arguments_of_an_overloaded_rule_print_with_their_types() => Assert.Contains("machine.Put((short)(5));", Steps<Overloaded>(Seeded));

    [Fact, Spec("MACH-005")]
    public void A_method_of_an_interface_prints_as_called_through_it() => Assert.Contains("ISmall)machine).IsSmall()", Failure<Promising>(Seeded).Message);

    [Fact, Spec("MACH-007")]
    public void A_rule_whose_result_is_still_to_be_awaited_is_refused() => Assert.Contains("nothing would wait for", Refusal<Nesting>());

    [Fact, Spec("MACH-007")]
    public void An_asynchronous_iterator_is_refused() => Assert.Contains("is an iterator", Refusal<Streaming>());

    [Fact, Spec("MACH-004")]
    public void Every_object_is_disposed_of_whether_or_not_it_fails()
    {
        var log = s_log.Value = [];

        Failure<Bank>(Seeded);

        Assert.Equal(log.Count(entry => entry == "new"), log.Count(entry => entry == "disposed"));
    }

    [Fact, Spec("MACH-006")]
    public void MaxSteps_bounds_each_example() => Property.CheckMachine<Ring>(Seeded with { MaxSteps = 2 });

    [Fact, Spec("MACH-006")]
    public void A_stored_failure_runs_first()
    {
        var settings = Seeded with { Database = ExampleDatabase.InMemory() };
        Failure<Ring>(settings);

        Assert.Contains("after 1 example and 0 shrinks", Failure<Ring>(settings).Message);
    }

    [Fact, Spec("MACH-006")]
    public void An_observation_has_the_steps_and_a_feature_for_each_rule()
    {
        var lines = new System.Collections.Concurrent.ConcurrentQueue<JsonElement>();
        using (Observations.Subscribe(line => lines.Enqueue(line.Clone())))
        {
            Failure<Doubting>(Seeded);
        }

        var last = lines.Last(line => line.GetProperty("type").GetString() == "test_case" && line.GetProperty("property").GetString()!.StartsWith("SpecTest.Tests.Stateful.MachineTests.", StringComparison.Ordinal));
        Assert.Contains("machine.IsSmall(10)", last.GetProperty("representation").GetString());
        Assert.True(last.GetProperty("features").TryGetProperty("rule: IsSmall", out _));
    }

    [Fact, Spec("MACH-007")]
    public void A_machine_that_can_never_take_a_step_fails() =>
        Assert.Contains("The rule MachineTests.Stuck.Step never ran: it needs IsOpen to be true.", Failure<Stuck>(Seeded).Message);

    [Fact, Spec("MACH-007")]
    public void A_class_with_no_rule_is_refused() => Assert.Contains("has no [Rule] method", Refusal<Account>());

    [Fact, Spec("MACH-007")]
    public void A_misspelt_condition_is_refused_with_the_nearest_name() => Assert.Contains("Did you mean \"IsOpen\"?", Refusal<Misspelt>());

    [Fact, Spec("MACH-007")]
    public void An_invariant_with_parameters_is_refused() => Assert.Contains("Demanding.Holds cannot be a [StateInvariant]", Refusal<Demanding>());

    // The second account may be opened before or after the deposit.
    private static Comparer<string> StepsFirst => Comparer<string>.Create((one, other) => Rank(one).CompareTo(Rank(other)));

    private static int Rank(string line) => line.Contains("new MachineTests", StringComparison.Ordinal) ? 0 : line.StartsWith("var", StringComparison.Ordinal) ? 1 : 2;

    private static PropertyFailedException Failure<T>(PropertySettings settings) => Assert.Throws<PropertyFailedException>(() => Property.CheckMachine<T>(settings));

    private static string Refusal<T>() => Assert.Throws<ConfigurationException>(() => Property.CheckMachine<T>(Seeded)).Message;

    private static List<string> Steps<T>(PropertySettings settings) => [.. Failure<T>(settings).Message.Split("\n\n")[1].Split('\n').Select(line => line.Trim())];

    /// <summary>Its doors jam on one floor only, so that no single move can be left out.</summary>
    public sealed class Lift
    {
        private int _floor;

        [Rule]
        public void Up() => _floor++;

        [Rule]
        public void Down() => _floor--;

        [Rule]
        public bool Open(int load) => _floor != 3 || load < 1000;
    }

    /// <summary>It has room for three, and so cannot tell full from empty.</summary>
    public sealed class Ring
    {
        private readonly Queue<int> _model = [];
        private int _head;
        private int _tail;

        private bool HasItems => _model.Count > 0;

        private bool HasRoom => _model.Count < 3;

        [Rule(When = nameof(HasRoom))]
        public void Put(int item)
        {
            _model.Enqueue(item);
            _tail = (_tail + 1) % 3;
        }

        [Rule(When = nameof(HasItems))]
        public void Take()
        {
            _model.Dequeue();
            _head = (_head + 1) % 3;
        }

        [StateInvariant]
        public void Counts() => Assert.Equal(_model.Count, (_tail - _head + 3) % 3);
    }

    public sealed class Account
    {
        public int Balance { get; set; }
    }

    public sealed class Bank : IAsyncDisposable
    {
        private readonly List<Account> _accounts = [];
        private int _deposited;

        public Bank() => s_log.Value?.Add("new");

        [Rule]
        public Account Open()
        {
            _accounts.Add(new Account());
            return _accounts[^1];
        }

        [Rule]
        public async Task Deposit(Account account, [Ge(1), Le(100)] int cents)
        {
            await Task.Yield();
            (account.Balance, _deposited) = (account.Balance + cents, _deposited + cents);
        }

        [Rule(When = nameof(CanMove))]
        public void Move(Account from, Account to) => from.Balance -= _accounts.Contains(to) ? 1 : 0;

        [StateInvariant]
        public bool KeepsEveryCent() => _accounts.Sum(account => account.Balance) == _deposited;

        public ValueTask DisposeAsync()
        {
            s_log.Value?.Add("disposed");
            return ValueTask.CompletedTask;
        }

        private static bool CanMove(Account from, Account to) => from != to && from.Balance > 0;
    }

    public sealed class Tickets
    {
        private readonly List<int> _issued = [];

        [Rule]
        public ValueTask<int> Issue()
        {
            _issued.Add(7919 * (_issued.Count + 1));
            return new(_issued[^1]);
        }

        [Rule]
        public int Count() => _issued.Count;

        [Rule]
        public void Show([From(nameof(Issue))] int ticket) => Assert.Contains(ticket, _issued);
    }

    public sealed record Money(int Cents);

    public sealed class Till
    {
        private Money _last = new(0);

        [Rule]
        public void Pay(Money money) => Assert.True((_last = money).Cents < 1000);

        [Rule]
        public Money Last() => _last;
    }

    public sealed class Starved
    {
        private Account? _held;

        [Rule]
        public void Use(Account account) => _held = account;

        [Rule]
        public Account? Find() => _held;
    }

    public interface ISmall
    {
        [StateInvariant]
        bool IsSmall();
    }

    public sealed class Promising : ISmall
    {
        private int _steps;

        [Rule]
        public void Step() => _steps++;

        public bool IsSmall() => _steps < 3;
    }

    public sealed class Nesting
    {
        private readonly Task _work = Task.CompletedTask;

        [Rule]
        public Task<Task> Start() => Task.FromResult(_work);
    }

    public sealed class Overloaded
    {
        private int _last;

        [Rule]
        public void Put(int number) => _last = number;

        [Rule]
        public void Put(short number) => Assert.True((_last = number) < 5, $"{_last}");
    }

    public sealed class Streaming
    {
        private int _steps;

        [Rule]
        public async IAsyncEnumerable<int> Scan()
        {
            await Task.Yield();
            yield return _steps++;
        }
    }

    public sealed class BornBroken
    {
        private int _steps;

        [Rule]
        public void Step() => _steps++;

        [StateInvariant]
        public bool HasStepped() => _steps > 0;
    }

    public sealed class Doubting
    {
        private readonly int _limit = 10;

        [Rule]
        public bool IsSmall(int number) => number < _limit;
    }

    public sealed class Stuck
    {
        private bool IsOpen { get; set; }

        [Rule(When = nameof(IsOpen))]
        public void Step() => IsOpen = true;
    }

    public sealed class Misspelt
    {
        private bool IsOpen { get; set; }

        [Rule(When = "IsOpne")]
        public void Step() => IsOpen = !IsOpen;
    }

    public sealed class Demanding
    {
        private int _steps;

        [Rule]
        public void Step() => _steps++;

        [StateInvariant]
        public bool Holds(int least) => _steps >= least;
    }
}
