using SpecTest;

public abstract record Payment(int Cents);

public static class Fees
{
    public static int For(Payment payment) => throw new NotImplementedException();
}
