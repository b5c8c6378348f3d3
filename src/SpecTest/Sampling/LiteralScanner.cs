using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SpecTest.Inspection;

namespace SpecTest.Sampling;

/// <summary>
/// Reads the constants out of a test's IL, and out of the user's code that it calls, nearest first. Code branches on
/// its constants, and chance alone would never draw most of them.
/// </summary>
/// <remarks>This runs in the first property of a process, so it avoids LINQ and generics that would need compiling.</remarks>
internal sealed class LiteralScanner
{
    private const int MostDepth = 5;
    private const int MostMethods = 150;
    private const int MostBytes = 32 * 1024;
    private const int MostTypesSearched = 2000;
    private const int MostTableEntries = 16;
    private const int MostImplementations = 4;

    private readonly LiteralPool _pool = new();
    private readonly List<MethodBase> _methods = [];
    private int _bytes;
    private bool _usesZones;

    // The tokens of the last array's element type and of the last data that was loaded to fill one.
    private int _elementType;
    private int _data;

    /// <param name="body">The test.</param>
    /// <param name="target">What the test captured, where more of its code may be held as delegates.</param>
    /// <param name="others">More methods to start from.</param>
    public static Literals Scan(MethodBase body, object? target, params MethodBase[] others)
    {
        var scanner = new LiteralScanner();
        scanner.Reach(body);
        foreach (var other in others)
        {
            scanner.Reach(other);
        }

        scanner.ReachCaptured(target, depth: 0);
        var next = 0;
        for (var depth = 0; depth <= MostDepth; depth++)
        {
            for (var end = scanner._methods.Count; next < end && scanner._bytes < MostBytes; next++)
            {
                scanner.Read(scanner._methods[next]);
            }
        }

        return scanner._pool.ToLiterals([body, .. others], scanner._usesZones);
    }

    private void Reach(MethodBase? method)
    {
        if (method is not null && _methods.Count < MostMethods && UserCode.Includes(method.Module.Assembly) && !_methods.Contains(method))
        {
            _methods.Add(method);
        }
    }

    private void ReachCaptured(object? target, int depth)
    {
        if (target is null || depth > 3 || !target.GetType().Name.StartsWith('<'))
        {
            return;
        }

        foreach (var field in target.GetType().GetFields(BindingFlags.Instance | BindingFlags.Public))
        {
            var value = field.FieldType.IsValueType ? null : field.GetValue(target);
            Reach((value as Delegate)?.Method);
            ReachCaptured(value is Delegate captured ? captured.Target : value, depth + 1);
        }
    }

    private void Read(MethodBase method)
    {
        try
        {
            if (method.GetMethodBody()?.GetILAsByteArray() is { } code)
            {
                _bytes += code.Length;
                Read(method, code);
            }

            if (method.GetCustomAttributes(typeof(StateMachineAttribute), inherit: false) is [StateMachineAttribute machine, ..])
            {
                Reach(machine.StateMachineType.GetMethod("MoveNext", BindingFlags.Instance | BindingFlags.NonPublic));
            }
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // A dynamic method has no IL to read, and a missing assembly no members. The test just gets fewer hints.
        }
    }

    private void Read(MethodBase method, byte[] code)
    {
        for (var reader = new IlReader(code); reader.MoveNext();)
        {
            switch (reader.OpCode)
            {
                case >= 0x15 and <= 0x1E:
                    _pool.AddInteger(reader.OpCode - 0x16);
                    break;
                case 0x1F:
                    _pool.AddInteger((sbyte)code[reader.Operand]);
                    break;
                case 0x20:
                    _pool.AddInteger(BitConverter.ToInt32(code, reader.Operand));
                    break;
                case 0x21:
                    _pool.AddInteger(BitConverter.ToInt64(code, reader.Operand));
                    break;
                case 0x22:
                    _pool.AddFloat(BitConverter.ToSingle(code, reader.Operand));
                    break;
                case 0x23:
                    _pool.AddFloat(BitConverter.ToDouble(code, reader.Operand));
                    break;
                case IlReader.NewArray:
                    _elementType = BitConverter.ToInt32(code, reader.Operand);
                    break;
                case IlReader.LoadToken:
                    _data = BitConverter.ToInt32(code, reader.Operand);
                    break;
                case IlReader.Switch:
                    _pool.AddCases(BitConverter.ToInt32(code, reader.Operand));
                    break;
                case IlReader.LoadString:
                    _pool.AddText(method.Module.ResolveString(BitConverter.ToInt32(code, reader.Operand)));
                    break;
                case IlReader.Call or IlReader.CallVirtual or IlReader.NewObject or IlReader.LoadFunction or IlReader.LoadVirtualFunction or IlReader.LoadStaticField:
                    Follow(method, BitConverter.ToInt32(code, reader.Operand), isAfterText: reader.Previous == IlReader.LoadString);
                    break;
            }
        }
    }

    private void Follow(MethodBase caller, int token, bool isAfterText)
    {
        var member = caller.Module.ResolveMember(token, caller.DeclaringType?.GetGenericArguments(), caller.IsGenericMethod ? caller.GetGenericArguments() : null);
        if (member?.DeclaringType is not { } type)
        {
            return;
        }

        _usesZones |= type == typeof(TimeZoneInfo);
        if (member is not MethodBase callee)
        {
            // A static field gets its value from the type's initializer.
            Reach(type.TypeInitializer);
        }
        else if (isAfterText && (type.IsSubclassOf(typeof(Exception)) || type.FullName == "SpecTest.Property"))
        {
            // A message or a label says nothing about inputs.
            _pool.TakeBackText();
        }
        else if (type == typeof(RuntimeHelpers) && callee.Name is nameof(RuntimeHelpers.InitializeArray) or nameof(RuntimeHelpers.CreateSpan))
        {
            ReadTable(callee.IsGenericMethod ? callee.GetGenericArguments()[0] : caller.Module.ResolveType(_elementType), caller.Module.ResolveField(_data));
        }
        else if ((type == typeof(DateOnly) || type == typeof(DateTime)) && callee.IsConstructor && callee.GetParameters().Length == 3)
        {
            _pool.JoinDate();
        }
        else if (type == typeof(decimal) && callee.IsConstructor && callee.GetParameters().Length == 5)
        {
            _pool.JoinDecimal();
        }
        else if (callee is MethodInfo { IsVirtual: true, IsFinal: false } overridable && !type.IsSealed && UserCode.Includes(type.Assembly))
        {
            Reach(callee);
            ReachImplementations(overridable, type, type.Assembly);
        }
        else
        {
            Reach(callee);
        }
    }

    /// <summary>The constants of an array's initializer are data beside the code, not instructions.</summary>
    private void ReadTable(Type element, FieldInfo? data)
    {
        if (data is null || !element.IsPrimitive)
        {
            return;
        }

        var elementSize = Buffer.ByteLength(Array.CreateInstance(element, 1));
        var table = Array.CreateInstance(element, Math.Min(Marshal.SizeOf(data.FieldType) / elementSize, MostTableEntries));
        RuntimeHelpers.InitializeArray(table, data.FieldHandle);
        foreach (var entry in table)
        {
            if (entry is double or float)
            {
                _pool.AddFloat(Convert.ToDouble(entry, CultureInfo.InvariantCulture));
            }
            else
            {
                _pool.AddInteger(entry is ulong large ? (long)large : Convert.ToInt64(entry, CultureInfo.InvariantCulture));
            }
        }
    }

    private void ReachImplementations(MethodInfo method, Type declaringType, Assembly assembly)
    {
        var (types, found) = (assembly.GetTypes(), 0);
        for (var i = 0; i < types.Length && i < MostTypesSearched && found < MostImplementations; i++)
        {
            if (types[i] != declaringType && declaringType.IsAssignableFrom(types[i]))
            {
                foreach (var candidate in types[i].GetMethods(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly))
                {
                    if (candidate.Name == method.Name || candidate.Name.EndsWith("." + method.Name, StringComparison.Ordinal))
                    {
                        Reach(candidate);
                        found++;
                    }
                }
            }
        }
    }
}
