using SpecTest.Contracts.Tests.Support;

namespace SpecTest.Contracts.Tests;

[Spec("CON-007")]
public partial class InheritanceTests
{
    private interface IStore<T>
    {
        [Ensures("result >= 0")]
        int Count { get; }

        [Requires("item != null")]
        [Ensures("Count == old(Count) + 1")]
        void Add(T item);
    }

    private interface IScaled
    {
        static abstract int Limit { get; }

        [Requires("n < Limit")]
        static abstract int Scale(int n);
    }

    private partial interface IGreeter
    {
        [Requires("name.Length > 0")]
        string Greet(string name) => name;
    }

    [Invariant("Level >= 0")]
    private interface ITank
    {
        int Level { get; }
    }

    [Fact]
    public void An_interfaces_precondition_binds_an_implementation() => Violation.AssertIs("item != null", () => new Names().Add(null!));

    [Fact]
    public void An_interfaces_postcondition_sees_its_members()
    {
        var names = new Names();
        names.Add("a");

        Violation.AssertIs("Count == old(Count) + 1", () => names.Add("a"));
    }

    [Fact]
    public void An_explicit_implementation_in_a_struct_is_bound() => Violation.AssertIs("result >= 0", () => _ = ((IStore<int>)default(Broken)).Count);

    [Fact]
    public void A_static_abstract_member_binds_an_implementation() => Violation.AssertIs("n < Limit", () => Broken.Scale(10));

    [Fact]
    public void A_default_implementation_is_checked() => Violation.AssertIs("name.Length > 0", () => ((IGreeter)new Names()).Greet(""));

    [Fact]
    public void An_interfaces_invariant_binds_an_implementation() => Violation.AssertIs("Level >= 0", () => new Tank().Drain());

    [Fact]
    public void A_base_methods_condition_binds_an_override_and_sees_private_members() => Violation.AssertIs("amount <= _limit", () => new Savings().Take(11));

    [Fact]
    public void An_override_can_add_conditions() => Violation.AssertIs("sum != 7", () => new Savings().Take(7));

    [Fact]
    public void A_base_types_invariant_binds_the_members_of_a_subtype() => Violation.AssertIs("Balance >= 0", () => new Savings().Take(6));

    [Fact]
    public void Conditions_bind_subtypes_in_another_assembly()
    {
        using var output = new Output();
        var library = output.Build(new Project("""
            namespace Shop {
                public interface IShelf<T> { int Count { get; } [Ensures("Count > old(Count)")] void Put<U>(T item, U note); }
                [Invariant("_total < 10")]
                public abstract partial class Till {
                    private enum Mode { Open }
                    private Mode _mode = Mode.Open;
                    private int _total;
                    [Requires("value > 0"), Ensures("result < 5")] public abstract int Rate { get; set; }
                    [Ensures("_mode == old(_mode) && _total == old(_total) + cents")] public virtual void Ring(int cents) => _total += cents;
                }
            }
            """));
        var program = new Project("""
            Action[] calls = [() => new Mine().Put("a", 1), () => new Mine().Rate = 0, () => _ = new Mine().Rate, () => new Mine().Ring(1), () => new Mine().Fill()];
            foreach (var call in calls) { try { call(); } catch (ContractException e) { Console.Write(e.Condition + ";"); } }
            partial class Mine : Shop.Till, Shop.IShelf<string> {
                public int Count => 0;
                public override int Rate { get; set; } = 5;
                public void Put<V>(string text, V tag) { }
                public override void Ring(int amount) { }
                public void Fill() => base.Ring(10);
            }
            """);

        var printed = output.Run(program with { Name = "App", Libraries = [library] });

        Assert.Equal("Count > old(Count);value > 0;result < 5;_mode == old(_mode) && _total == old(_total) + cents;_total < 10;", printed);
    }

    private sealed partial class Names : IStore<string>, IGreeter
    {
        private readonly HashSet<string> _names = [];

        public int Count => _names.Count;

        public void Add(string item) => _names.Add(item);
    }

    private readonly partial struct Broken : IStore<int>, IScaled
    {
        public static int Limit => 10;

        int IStore<int>.Count => -1;

        public static int Scale(int n) => n;

        void IStore<int>.Add(int item) => throw new NotSupportedException();
    }

    private sealed partial class Tank : ITank
    {
        public int Level { get; private set; }

        public void Drain() => Level--;
    }

    [Invariant("Balance >= 0")]
    private abstract partial class Account(int limit)
    {
        private readonly int _limit = limit;

        public int Balance { get; protected set; } = 5;

        public int Limit => _limit;

        [Requires("amount <= _limit")]
        public abstract void Take(int amount);
    }

    private sealed partial class Savings() : Account(10)
    {
        [Requires("sum != 7")]
        public override void Take(int sum) => Balance -= sum;
    }
}
