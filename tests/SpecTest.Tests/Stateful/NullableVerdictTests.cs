using static SpecTest.Tests.Stateful.Support.Machines;

namespace SpecTest.Tests.Stateful;

[Spec("MACH-021")]
public class NullableVerdictTests
{
    [Theory]
    [InlineData(typeof(ByRule)), InlineData(typeof(ByTask)), InlineData(typeof(ByInvariant))]
    public void False_fails(Type machine) => Assert.Contains("IsCool returned false.", FailureOf(machine));

    [Theory, Spec("MACH-005")]
    [InlineData(typeof(ByRule)), InlineData(typeof(ByTask)), InlineData(typeof(ByInvariant))]
    public async Task The_steps_fail_in_the_same_way_when_they_are_pasted(Type machine)
    {
        var pasted = Compile(StepsOf(machine));

        var error = await Assert.ThrowsAsync<InvalidOperationException>(pasted);

        Assert.Equal("IsCool returned false", error.Message);
    }

    [Fact]
    public void Null_passes() => Assert.Empty(WeaknessesOf(typeof(Sound)));

    public abstract class Oven
    {
        private int? _degrees;

        protected bool? IsUnder(int limit) => _degrees is null ? null : _degrees < limit;

        [Rule]
        public void Heat([Ge(0), Le(250)] int degrees) => _degrees = degrees;
    }

    public sealed class ByRule : Oven
    {
        [Rule]
        public bool? IsCool() => IsUnder(100);
    }

    public sealed class ByTask : Oven
    {
        [Rule]
        public Task<bool?> IsCool() => Task.FromResult(IsUnder(100));
    }

    public sealed class ByInvariant : Oven
    {
        [StateInvariant]
        public bool? IsCool() => IsUnder(100);
    }

    public sealed class Sound : Oven
    {
        [Rule]
        public bool? IsSafe() => IsUnder(300);
    }
}
