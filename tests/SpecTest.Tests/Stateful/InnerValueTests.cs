using static SpecTest.Tests.Stateful.Support.Machines;

namespace SpecTest.Tests.Stateful;

[Spec("MACH-020")]
public class InnerValueTests
{
    public static TheoryData<Type, string> Shapes => new()
    {
        { typeof(InRecord), "slip1.Loan" },
        { typeof(InTuple), "value1.Loan" },
        { typeof(InList), "value1[0]" },
        { typeof(InMap), "value1.ElementAt(0).Key" },
        { typeof(InTask), "slip1.Loan" },
        { typeof(InResult), "value1.Value.Loan" },
        { typeof(InUnion), "((InnerValueTests.Granted)answer1).Loan" },
        { typeof(InListOfRecords), "batch1.Slips[0].Loan" },
    };

    [Theory, MemberData(nameof(Shapes))]
    public void An_id_inside_a_result_reaches_a_later_rule(Type machine, string argument) =>
        Assert.Equal($"machine.Return({argument});", StepsOf(machine)[^1]);

    [Theory, MemberData(nameof(Shapes)), Spec("MACH-005")]
    public async Task The_steps_fail_in_the_same_way_when_they_are_pasted(Type machine, string _)
    {
        var pasted = Compile(StepsOf(machine));

        var error = await Assert.ThrowsAsync<InvalidOperationException>(pasted);

        Assert.Equal("A loan came back.", error.Message);
    }

    [Fact]
    public void Every_element_of_a_list_can_be_taken() =>
        Assert.Equal("machine.Return(value1[2]);", StepsOf(typeof(LastInList))[^1]);

    [Fact]
    public void A_plain_number_inside_a_result_reaches_a_later_rule() =>
        Assert.Equal("machine.Leave(stub1.TicketId);", StepsOf(typeof(CarPark))[^1]);

    [Fact]
    public void From_takes_the_member_that_the_parameter_is_named_after() => Check(typeof(TrustingCarPark));

    [Fact]
    public void From_is_refused_when_the_names_do_not_say_which_member_is_meant() => Assert.Contains(
        "whose result has several of type int: Low, High. Name the parameter after one of them.",
        Assert.Throws<ConfigurationException>(() => Check(typeof(Ambiguous))).Message);

    [Fact]
    public void A_result_that_has_failed_gives_no_value() => Check(typeof(Refusing));

    [Fact]
    public void An_iterator_inside_a_result_is_not_run() => Check(typeof(Draining));

    public readonly record struct LoanId(Guid Value);

    public sealed record Slip(int Days, LoanId Loan);

    public sealed record Batch(List<Slip> Slips);

    public sealed record Attempt<T>(bool IsSuccess, T Value);

    public abstract record Answer;

    public sealed record Denied(string Reason) : Answer;

    public sealed record Granted(LoanId Loan) : Answer;

    public sealed record Stub(int Fee, int TicketId);

    public sealed record Page(IEnumerable<int> Numbers);

    /// <summary>Only a loan that it has made shows its fault.</summary>
    public abstract class Library
    {
        private readonly HashSet<LoanId> _loans = [];

        [Rule]
        public void Return(LoanId loan)
        {
            if (_loans.Contains(loan))
            {
                throw new InvalidOperationException("A loan came back.");
            }
        }

        protected LoanId NewLoan()
        {
            var loan = new LoanId(Guid.NewGuid());
            _loans.Add(loan);
            return loan;
        }
    }

    public sealed class InRecord : Library
    {
        [Rule]
        public Slip Lend() => new(14, NewLoan());
    }

    public sealed class InTuple : Library
    {
        [Rule]
        public (int Days, LoanId Loan) Lend() => (14, NewLoan());
    }

    public sealed class InList : Library
    {
        [Rule]
        public List<LoanId> Lend() => [NewLoan(), NewLoan()];
    }

    public sealed class LastInList : Library
    {
        [Rule]
        public LoanId[] Lend() => [default, default, NewLoan()];
    }

    public sealed class InMap : Library
    {
        [Rule]
        public Dictionary<LoanId, int> Lend() => new() { [NewLoan()] = 14 };
    }

    public sealed class InTask : Library
    {
        [Rule]
        public Task<Slip> Lend() => Task.FromResult(new Slip(14, NewLoan()));
    }

    public sealed class InResult : Library
    {
        [Rule]
        public Attempt<Slip> Lend() => new(IsSuccess: true, new(14, NewLoan()));
    }

    public sealed class InUnion : Library
    {
        [Rule]
        public Answer Lend(bool isMember) => isMember ? new Granted(NewLoan()) : new Denied("No card.");
    }

    public sealed class InListOfRecords : Library
    {
        [Rule]
        public Batch Lend() => new([new(14, NewLoan())]);
    }

    public sealed class CarPark
    {
        private readonly List<int> _tickets = [];

        [Rule]
        public Stub Enter()
        {
            _tickets.Add(7919 * (_tickets.Count + 7001));
            return new(Fee: 3, _tickets[^1]);
        }

        [Rule]
        public void Leave(int ticketId) => Assert.DoesNotContain(ticketId, _tickets);
    }

    public sealed class TrustingCarPark
    {
        private int _last = 1000;

        [Rule]
        public Stub Enter() => new(Fee: 3, ++_last);

        [Rule]
        public void Leave([From(nameof(Enter))] int ticketId) => Assert.InRange(ticketId, 1001, _last);
    }

    public sealed class Ambiguous
    {
        private int _high;

        [Rule]
        public (int Low, int High) Measure() => (0, _high);

        [Rule]
        public void Raise([From(nameof(Measure))] int level) => _high = level + 1;
    }

    public sealed class Refusing
    {
        private int _last;

        [Rule]
        public Attempt<int> Book(bool hasRoom) => hasRoom ? new(IsSuccess: true, ++_last) : new(IsSuccess: false, -1);

        [Rule]
        public void Cancel([From(nameof(Book))] int booking) => Assert.InRange(booking, 1, _last);
    }

    public sealed class Draining
    {
        private int _reads;

        [Rule]
        public Page Open() => new(Numbers());

        [Rule]
        public bool IsUnread(int number) => _reads == 0;

        private IEnumerable<int> Numbers()
        {
            yield return ++_reads;
        }
    }
}
