namespace SpecTest.Inspection;

/// <summary>Steps through a method's instructions, as ECMA-335 partition III encodes them.</summary>
internal struct IlReader(byte[] code)
{
    public const int Call = 0x28;
    public const int Switch = 0x45;
    public const int CallVirtual = 0x6F;
    public const int LoadString = 0x72;
    public const int NewObject = 0x73;
    public const int IsInstance = 0x75;
    public const int LoadStaticField = 0x7E;
    public const int NewArray = 0x8D;
    public const int LoadToken = 0xD0;
    public const int LoadFunction = 0xFE06;
    public const int LoadVirtualFunction = 0xFE07;

    public int OpCode;
    public int Previous;

    /// <summary>Where the current instruction's operand starts.</summary>
    public int Operand;

    private int _next;

    public bool MoveNext()
    {
        if (_next >= code.Length)
        {
            return false;
        }

        Previous = OpCode;
        OpCode = code[_next++];
        if (OpCode == 0xFE)
        {
            OpCode = 0xFE00 | code[_next++];
        }

        Operand = _next;
        _next += OpCode switch
        {
            (>= 0x0E and <= 0x13) or 0x1F or (>= 0x2B and <= 0x37) or 0xDE or 0xFE12 or 0xFE19 => 1,
            >= 0xFE09 and <= 0xFE0E => 2,
            0x21 or 0x23 => 8,
            Switch => 4 + (4 * BitConverter.ToInt32(code, _next)),
            0x20 or 0x22 or (>= 0x27 and <= 0x29) or (>= 0x38 and <= 0x44) or (>= 0x6F and <= 0x75) or 0x79 or (>= 0x7B and <= 0x81) or 0x8C or 0x8D or 0x8F
                or (>= 0xA3 and <= 0xA5) or 0xC2 or 0xC6 or 0xD0 or 0xDD or LoadFunction or LoadVirtualFunction or 0xFE15 or 0xFE16 or 0xFE1C => 4,
            _ => 0,
        };
        return true;
    }
}
