using static SpecTest.Tests.Support.Runs;

namespace SpecTest.Tests.Printing;

[Spec("HYP-031")]
public class SeveralWaysPrintingTests
{
    [Fact]
    public void A_value_prints_through_the_factory_that_made_it() =>
        Assert.Equal(["SeveralWaysPrintingTests.Result.Success()"], Smallest(Strategy.For<Result>(), result => result.IsSuccess));

    [Fact]
    public void Another_value_prints_through_its_own_factory() =>
        Assert.Equal(["SeveralWaysPrintingTests.Result.Failure(error: \"\")"], Smallest(Strategy.For<Result>(), result => !result.IsSuccess));

    [Fact]
    public void A_static_instance_prints_by_name() => Assert.Equal(["SeveralWaysPrintingTests.Maybe.None"], Smallest(Strategy.For<Maybe>(), maybe => !maybe.HasValue));

    public sealed class Result
    {
        private Result(bool isSuccess, string? error) => (IsSuccess, Error) = (isSuccess, error);

        public bool IsSuccess { get; }

        public string? Error { get; }

        public static Result Success() => new(true, null);

        public static Result Failure(string error) => new(false, error);
    }

    public readonly struct Maybe
    {
        private Maybe(int value) => (HasValue, Value) = (true, value);

        public static Maybe None => default;

        public bool HasValue { get; }

        public int Value { get; }

        public static Maybe Some(int value) => new(value);
    }
}
