using SpecTest.Strategies;

namespace SpecTest;

public static partial class Strategy
{
    /// <summary>Tuples of two independent values.</summary>
    public static Strategy<(T1, T2)> Tuples<T1, T2>(
        Strategy<T1> first, Strategy<T2> second) =>
        new TupleStrategy<T1, T2>(first, second);

    /// <summary>Tuples of three independent values.</summary>
    public static Strategy<(T1, T2, T3)> Tuples<T1, T2, T3>(
        Strategy<T1> first, Strategy<T2> second, Strategy<T3> third) =>
        new TupleStrategy<T1, T2, T3>(first, second, third);

    /// <summary>Tuples of four independent values.</summary>
    public static Strategy<(T1, T2, T3, T4)> Tuples<T1, T2, T3, T4>(
        Strategy<T1> first, Strategy<T2> second, Strategy<T3> third, Strategy<T4> fourth) =>
        new TupleStrategy<T1, T2, T3, T4>(first, second, third, fourth);

    /// <summary>Tuples of five independent values.</summary>
    public static Strategy<(T1, T2, T3, T4, T5)> Tuples<T1, T2, T3, T4, T5>(
        Strategy<T1> first, Strategy<T2> second, Strategy<T3> third, Strategy<T4> fourth, Strategy<T5> fifth) =>
        new TupleStrategy<T1, T2, T3, T4, T5>(first, second, third, fourth, fifth);

    /// <summary>Tuples of six independent values.</summary>
    public static Strategy<(T1, T2, T3, T4, T5, T6)> Tuples<T1, T2, T3, T4, T5, T6>(
        Strategy<T1> first, Strategy<T2> second, Strategy<T3> third, Strategy<T4> fourth, Strategy<T5> fifth, Strategy<T6> sixth) =>
        new TupleStrategy<T1, T2, T3, T4, T5, T6>(first, second, third, fourth, fifth, sixth);

    /// <summary>Tuples of seven independent values.</summary>
    public static Strategy<(T1, T2, T3, T4, T5, T6, T7)> Tuples<T1, T2, T3, T4, T5, T6, T7>(
        Strategy<T1> first, Strategy<T2> second, Strategy<T3> third, Strategy<T4> fourth, Strategy<T5> fifth, Strategy<T6> sixth, Strategy<T7> seventh) =>
        new TupleStrategy<T1, T2, T3, T4, T5, T6, T7>(first, second, third, fourth, fifth, sixth, seventh);

    /// <summary>Tuples of eight independent values.</summary>
    public static Strategy<(T1, T2, T3, T4, T5, T6, T7, T8)> Tuples<T1, T2, T3, T4, T5, T6, T7, T8>(
        Strategy<T1> first, Strategy<T2> second, Strategy<T3> third, Strategy<T4> fourth, Strategy<T5> fifth, Strategy<T6> sixth, Strategy<T7> seventh,
            Strategy<T8> eighth) =>
        new TupleStrategy<T1, T2, T3, T4, T5, T6, T7, T8>(first, second, third, fourth, fifth, sixth, seventh, eighth);
}
