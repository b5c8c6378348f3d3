using ErrorOr;
using NodaTime;
using OneOf;
using Functional = CSharpFunctionalExtensions;

namespace SpecTest.Libraries.Tests;

[Spec("TYPE-015")]
public class LibraryTypeTests
{
    [Fact]
    public void Both_sides_of_each_result_type_occur()
    {
        Assert.Equal([false, true], Seen((Functional.Result<int> result) => result.IsSuccess));
        Assert.Equal([false, true], Seen((Functional.Result<int, string> result) => result.IsSuccess));
        Assert.Equal([false, true], Seen((Functional.UnitResult<int> result) => result.IsSuccess));
        Assert.Equal([false, true], Seen((Functional.Maybe<int> maybe) => maybe.HasValue));
        Assert.Equal([false, true], Seen((ErrorOr<int> result) => result.IsError));
        Assert.Equal([false, true], Seen((FluentResults.Result result) => result.IsSuccess));
        Assert.Equal([false, true], Seen((FluentResults.Result<int> result) => result.IsSuccess));
    }

    [Fact]
    public void Each_case_of_a_union_occurs() =>
        Assert.Equal([0, 1, 2], Seen((OneOf<int, string, Guid> union) => union.Index));

    [Fact]
    public void A_value_object_has_each_valid_value_and_no_other() =>
        Assert.Equal([1, 2, 3, 4, 5], Seen((Stars stars) => stars.Value));

    [Fact]
    public void Dates_cover_the_year() =>
        Assert.Equal(Enumerable.Range(1, 12), Seen((LocalDate date) => Math.Min(date.Month, 12)));

    [Fact]
    public void A_factory_that_returns_a_librarys_result_is_used()
    {
        Assert.Equal([1, 2], Seen((ByFunctional made) => made.Number));
        Assert.Equal([1, 2], Seen((ByErrorOr made) => made.Number));
        Assert.Equal([1, 2], Seen((ByFluent made) => made.Number));
        Assert.Equal([1, 2], Seen((ByUnion made) => made.Number));
    }

    [Fact]
    public void A_counterexample_prints_as_the_librarys_own_call()
    {
        Assert.Equal("Result.Of<int>(value: 0)", Smallest((Functional.Result<int> result) => result.IsSuccess));
        Assert.Equal("Stars.From(value: 4)", Smallest((Stars stars) => stars.Value > 3));
    }

    private static IEnumerable<TSeen> Seen<T, TSeen>(Func<T, TSeen> look) =>
        Strategy.For<T>().Sample(500, seed: 1).Select(look).Distinct().Order();

    private static string Smallest<T>(Func<T, bool> fails) =>
        Assert.Single(Property.Run(Strategy.For<T>(), value => !fails(value), NaturalProperties.Seeded).Failures).Counterexample;

    private sealed class ByFunctional
    {
        private ByFunctional(int number) => Number = number;

        public int Number { get; }

        public static Functional.Result<ByFunctional> Create(int number) =>
            number is 1 or 2 ? new ByFunctional(number) : Functional.Result.Failure<ByFunctional>("No.");
    }

    private sealed class ByErrorOr
    {
        private ByErrorOr(int number) => Number = number;

        public int Number { get; }

        public static ErrorOr<ByErrorOr> Create(int number) =>
            number is 1 or 2 ? new ByErrorOr(number) : Error.Validation();
    }

    private sealed class ByFluent
    {
        private ByFluent(int number) => Number = number;

        public int Number { get; }

        public static FluentResults.Result<ByFluent> Create(int number) =>
            number is 1 or 2 ? new ByFluent(number) : FluentResults.Result.Fail("No.");
    }

    private sealed class ByUnion
    {
        private ByUnion(int number) => Number = number;

        public int Number { get; }

        public static OneOf<string, ByUnion> Create(int number) => number is 1 or 2 ? new ByUnion(number) : "No.";
    }
}
