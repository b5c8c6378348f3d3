using SpecTest.Choices;
using SpecTest.Derivation;
using SpecTest.Foundation;
using SpecTest.Printing;

namespace SpecTest;

public static partial class Strategy
{
    /// <summary>
    /// The values of a type, within the constraint attributes on its members. Types that were given to
    /// <see cref="Register"/> before this call take their values from there.
    /// </summary>
    /// <exception cref="StrategyGenerationException">The type, or one inside it, has no strategy.</exception>
    /// <exception cref="ConfigurationException">A constraint is misplaced, or contradicts another.</exception>
    public static Strategy<T> For<T>()
    {
        var (custom, known) = (CustomStrategies.Registered, Derived<T>.Latest);
        if (known?.Custom != custom)
        {
            Derived<T>.Latest = known = new(
                custom, (Strategy<T>)(custom.Find(typeof(T)) ?? Scalars.For(typeof(T)) ?? Derive<T>(custom)));
        }

        return known.Strategy;
    }

    /// <summary>
    /// Makes a strategy serve its type, wherever that appears, in all that this process derives from now on. It replaces
    /// an earlier one. To affect only some tests, use <see cref="UseStrategiesAttribute"/>.
    /// </summary>
    public static void Register<T>(Strategy<T> strategy) => CustomStrategies.Register(Require.NotNull(strategy));

    private static VersionedStrategy<T> Derive<T>(CustomStrategies custom)
    {
        var type = typeof(T);
        return new(new(Plan));

        Strategy<T> Plan(ChoiceFormat format)
        {
            var slot = new Slot(AnnotatedType.Plain(type), TypeNames.Of(type), []) { Format = format };
            return (Strategy<T>)new Planner(custom, type).Derive(slot);
        }
    }

    private sealed class Derived<T>(CustomStrategies custom, Strategy<T> strategy)
    {
        public static volatile Derived<T>? Latest;

        public CustomStrategies Custom => custom;

        public Strategy<T> Strategy => strategy;
    }
}
