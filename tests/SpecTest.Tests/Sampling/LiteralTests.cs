using System.Reflection;
using System.Reflection.Emit;
using SpecTest.Inspection;
using SpecTest.Sampling;
using static SpecTest.Tests.Support.Runs;

namespace SpecTest.Tests.Sampling;

[Spec("ENG-012")]
public class LiteralTests
{
    private static readonly HashSet<string> s_reserved = ["superuser"];

    private interface IRule
    {
        bool Refuses(long value);
    }

    [Fact]
    public void A_neighbour_of_a_literal_is_drawn() => Assert.Equal(["7654322"], Smallest(Strategy.Integers(), x => x - 1 == 7654321));

    [Fact]
    public void A_float_literal_is_drawn() => Assert.Equal(["273.15"], Smallest(Strategy.Floats(), x => x == 273.15));

    [Fact]
    public void A_decimal_literal_is_drawn() => Assert.Equal(["-1234.56m"], Smallest(Strategy.Decimals(), x => x == -1234.56m));

    [Fact]
    public void A_large_uint_literal_is_drawn() => Assert.Single(Smallest(Strategy.Integers<uint>(), x => x == 0xDEADBEEF), printed => printed != "(passed)");

    [Fact]
    public void A_literal_in_a_static_table_is_drawn() => Assert.Equal(["\"superuser\""], Smallest(Strategy.Text(), name => s_reserved.Contains(name)));

    [Fact]
    public void A_literal_in_an_array_initializer_is_drawn() => Assert.Equal(["27017"], Smallest(Strategy.Integers(), x => new[] { 8443, 5432, 27017, 6379 }[2] == x));

    [Fact]
    public void A_date_literal_is_drawn() => Assert.Equal(["new DateOnly(2031, 7, 14)"], Smallest(Strategy.Dates(), date => date == new DateOnly(2031, 7, 14)));

    [Fact]
    public void Literals_are_drawn_in_order_at_the_start_of_a_collection() =>
        Assert.Equal(["[239, 187, 191]"], Smallest(Strategy.For<byte[]>(), bytes => bytes is [0xEF, 0xBB, 0xBF, ..]));

    [Fact]
    public void A_literal_behind_an_interface_is_drawn()
    {
        IRule[] rules = [new Rule()];

        Assert.Equal(["98765432101L"], Smallest(Strategy.Integers<long>(), x => rules.Any(rule => rule.Refuses(x))));
    }

    [Fact]
    public void A_literal_in_an_async_method_is_found() => Assert.Contains(31337, LiteralScanner.Scan(((Delegate)IsElite).Method, null).Integers);

    [Fact]
    public void An_exceptions_message_is_not_taken_for_an_input() =>
        Assert.Equal(["kept"], LiteralScanner.Scan(((Delegate)Guard).Method, null).Texts);

    [Fact]
    public void A_token_replays_in_a_test_that_lacks_the_literal()
    {
        var token = Property.Run(Strategy.Integers(), x => x != 48271, Seeded with { MaxExamples = 1000 }).Failures[0].Replay;

        Assert.Equal(48271, Inputs(Strategy.Integers(), Seeded with { Replay = token })[0]);
    }

    [Fact]
    public void The_reader_knows_the_size_of_every_instruction()
    {
        var opCodes = typeof(OpCodes).GetFields(BindingFlags.Public | BindingFlags.Static).Select(field => (OpCode)field.GetValue(null)!).Where(code => code.OpCodeType != OpCodeType.Nternal);

        Assert.All(opCodes, code => Assert.Equal((code.Name, code.Size + OperandSize(code.OperandType)), (code.Name, SizeRead(code))));
    }

    private static async Task<bool> IsElite(int x)
    {
        await Task.Yield();
        return x == 31337;
    }

    private static bool Guard(string text) => text == "kept" ? throw new FormatException("dropped") : true;

    private static int OperandSize(OperandType type) => type switch
    {
        OperandType.InlineNone => 0,
        OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
        OperandType.InlineVar => 2,
        OperandType.InlineI8 or OperandType.InlineR => 8,
        _ => 4,
    };

    private static int SizeRead(OpCode code)
    {
        var reader = new IlReader([.. code.Size == 2 ? new byte[] { 0xFE } : [], (byte)code.Value, .. new byte[16]]);
        reader.MoveNext();
        reader.MoveNext();
        return reader.Operand - 1;
    }

    private sealed class Rule : IRule
    {
        public bool Refuses(long value) => value == 98765432101;
    }
}
