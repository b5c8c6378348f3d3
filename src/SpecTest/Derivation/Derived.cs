using SpecTest.Derivation;

namespace SpecTest;

public static partial class Strategy
{
    /// <summary>The values of a type, within the constraint attributes on its members.</summary>
    public static Strategy<T> For<T>() =>
        (Strategy<T>)(Scalars.For(typeof(T)) ?? new Planner().Plan(new Slot(AnnotatedType.Plain(typeof(T)), TypeNames.Of(typeof(T)), [])).Finish());
}
