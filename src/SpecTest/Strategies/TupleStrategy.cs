namespace SpecTest.Strategies;

internal sealed class TupleStrategy<T1, T2>(
    Strategy<T1> first, Strategy<T2> second)
    : ProductStrategy<(T1, T2)>([first, second])
{
    private protected override (T1, T2) Build(in Parts parts) =>
        (first.Generate(parts.Next()), second.Generate(parts.Next()));
}

internal sealed class TupleStrategy<T1, T2, T3>(
    Strategy<T1> first, Strategy<T2> second, Strategy<T3> third)
    : ProductStrategy<(T1, T2, T3)>([first, second, third])
{
    private protected override (T1, T2, T3) Build(in Parts parts) =>
        (first.Generate(parts.Next()), second.Generate(parts.Next()), third.Generate(parts.Next()));
}

internal sealed class TupleStrategy<T1, T2, T3, T4>(
    Strategy<T1> first, Strategy<T2> second, Strategy<T3> third, Strategy<T4> fourth)
    : ProductStrategy<(T1, T2, T3, T4)>([first, second, third, fourth])
{
    private protected override (T1, T2, T3, T4) Build(in Parts parts) =>
        (first.Generate(parts.Next()), second.Generate(parts.Next()), third.Generate(parts.Next()),
            fourth.Generate(parts.Next()));
}

internal sealed class TupleStrategy<T1, T2, T3, T4, T5>(
    Strategy<T1> first, Strategy<T2> second, Strategy<T3> third, Strategy<T4> fourth, Strategy<T5> fifth)
    : ProductStrategy<(T1, T2, T3, T4, T5)>([first, second, third, fourth, fifth])
{
    private protected override (T1, T2, T3, T4, T5) Build(in Parts parts) =>
        (first.Generate(parts.Next()), second.Generate(parts.Next()), third.Generate(parts.Next()),
            fourth.Generate(parts.Next()), fifth.Generate(parts.Next()));
}

internal sealed class TupleStrategy<T1, T2, T3, T4, T5, T6>(
    Strategy<T1> first, Strategy<T2> second, Strategy<T3> third, Strategy<T4> fourth, Strategy<T5> fifth, Strategy<T6> sixth)
    : ProductStrategy<(T1, T2, T3, T4, T5, T6)>([first, second, third, fourth, fifth, sixth])
{
    private protected override (T1, T2, T3, T4, T5, T6) Build(in Parts parts) =>
        (first.Generate(parts.Next()), second.Generate(parts.Next()), third.Generate(parts.Next()),
            fourth.Generate(parts.Next()), fifth.Generate(parts.Next()), sixth.Generate(parts.Next()));
}

internal sealed class TupleStrategy<T1, T2, T3, T4, T5, T6, T7>(
    Strategy<T1> first, Strategy<T2> second, Strategy<T3> third, Strategy<T4> fourth, Strategy<T5> fifth, Strategy<T6> sixth, Strategy<T7> seventh)
    : ProductStrategy<(T1, T2, T3, T4, T5, T6, T7)>([first, second, third, fourth, fifth, sixth, seventh])
{
    private protected override (T1, T2, T3, T4, T5, T6, T7) Build(in Parts parts) =>
        (first.Generate(parts.Next()), second.Generate(parts.Next()), third.Generate(parts.Next()),
            fourth.Generate(parts.Next()), fifth.Generate(parts.Next()), sixth.Generate(parts.Next()),
            seventh.Generate(parts.Next()));
}

internal sealed class TupleStrategy<T1, T2, T3, T4, T5, T6, T7, T8>(
    Strategy<T1> first, Strategy<T2> second, Strategy<T3> third, Strategy<T4> fourth, Strategy<T5> fifth, Strategy<T6> sixth, Strategy<T7> seventh, Strategy<T8> eighth)
    : ProductStrategy<(T1, T2, T3, T4, T5, T6, T7, T8)>([first, second, third, fourth, fifth, sixth, seventh, eighth])
{
    private protected override (T1, T2, T3, T4, T5, T6, T7, T8) Build(in Parts parts) =>
        (first.Generate(parts.Next()), second.Generate(parts.Next()), third.Generate(parts.Next()),
            fourth.Generate(parts.Next()), fifth.Generate(parts.Next()), sixth.Generate(parts.Next()),
            seventh.Generate(parts.Next()), eighth.Generate(parts.Next()));
}
