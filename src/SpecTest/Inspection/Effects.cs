using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace SpecTest.Inspection;

/// <summary>
/// Reads a method's IL, and that of all it calls, for anything that reaches past the objects it is given: files, the
/// network, the console, threads or static state. Reading the clock and making random values change nothing, so they
/// are allowed. What cannot be followed counts as an effect.
/// </summary>
internal static class Effects
{
    private const int MostMethods = 3000;

    private static readonly ConcurrentDictionary<(MethodBase, Assembly?), string?> s_known = new();

    /// <summary>The first effect, in words that complete "it ...", or null when there is none.</summary>
    /// <param name="method">The method.</param>
    /// <param name="tests">A further assembly whose types may implement the interfaces that it calls.</param>
    public static string? Of(MethodBase method, Assembly? tests = null) =>
        s_known.GetOrAdd((method, tests), static key => Search(key.Item1, key.Item2));

    private static string? Search(MethodBase start, Assembly? tests)
    {
        Assembly?[] homes = [start.Module.Assembly, start.ReflectedType?.Assembly, tests];
        var seen = new HashSet<MethodBase> { start };
        var waiting = new Queue<MethodBase>(seen);
        while (waiting.TryDequeue(out var method))
        {
            var next = new List<MethodBase>();
            if (Inspect(method, [.. homes.OfType<Assembly>()], next) is { } effect)
            {
                return effect;
            }

            foreach (var callee in next.Where(seen.Add))
            {
                waiting.Enqueue(callee);
            }

            if (seen.Count > MostMethods)
            {
                return "calls too much code to be read";
            }
        }

        return null;
    }

    /// <summary>The effect of one method by itself. What it may run is added to <paramref name="next"/>.</summary>
    private static string? Inspect(MethodBase method, Assembly[] homes, List<MethodBase> next)
    {
        var owner = method.DeclaringType;
        if (owner is null || method.Attributes.HasFlag(MethodAttributes.PinvokeImpl))
        {
            return $"calls the native {method.Name}";
        }

        if (owner.IsFramework())
        {
            return FrameworkCalls.IsHarmless(method) ? null : $"calls {NameOf(method)}";
        }

        // The checks of contracts count their calls in static state, which no program can see.
        if (UserCode.IsHarness(owner.Assembly))
        {
            return null;
        }

        if (method is MethodInfo { IsVirtual: true, IsFinal: false } open && !owner.IsSubclassOf(typeof(Delegate)))
        {
            var overrides = Overrides.Of(open, homes);
            if (method.IsAbstract && overrides.Count == 0)
            {
                return $"calls {NameOf(method)}, whose code is unknown";
            }

            next.AddRange(overrides);
        }

        // The body of an iterator or an async method is in a class of its own.
        var machine = method.GetCustomAttribute<StateMachineAttribute>()?.StateMachineType;
        next.AddRange(machine?.GetMethods(TypeQueries.Declared) ?? []);
        return InspectBody(method, next);
    }

    private static string? InspectBody(MethodBase method, List<MethodBase> next)
    {
        var code = Instructions.Of(method).ToList();
        foreach (var step in code)
        {
            if (step.OpCode == Instruction.CallIndirectly || step is { NamesMethod: true, Operand: null })
            {
                return $"calls code that cannot be read, in {NameOf(method)}";
            }

            if (step is { NamesMethod: true, Operand: MethodBase callee })
            {
                next.Add(callee);
            }
        }

        // A package's static state is its own business, and is nearly always a cache.
        return SharedStateUsedBy(code) is { } field && !Packages.Include(method.Module.Assembly)
            ? $"may change the static {NameOf(field)}, or what that holds"
            : null;
    }

    private static FieldInfo? SharedStateUsedBy(List<Instruction> code)
    {
        for (var i = 0; i < code.Count; i++)
        {
            if (code[i].Operand is not FieldInfo { IsStatic: true } field || IsCompilersOwn(field))
            {
                continue;
            }

            var isChanged = code[i].OpCode switch
            {
                Instruction.StoreStaticField => !IsMadeOnFirstUse(code, i),
                Instruction.LoadStaticFieldAddress => !field.IsInitOnly && code.Exists(FrameworkCalls.IsAtomicWrite),
                _ => field.FieldType.IsSubclassOf(typeof(Delegate))
                    || code.Skip(i).Any(step => FrameworkCalls.Changes(step, field.FieldType)),
            };
            if (isChanged)
            {
                return field;
            }
        }

        return null;
    }

    /// <summary>Whether a store is the one of <c>s_cache ??= new()</c>.</summary>
    private static bool IsMadeOnFirstUse(List<Instruction> code, int store) =>
        store >= 2 && code[store - 1].OpCode == Instruction.Duplicate && code[store - 2].OpCode == IlReader.NewObject;

    /// <summary>The compiler keeps lambdas and arrays' data in static fields of its own classes.</summary>
    private static bool IsCompilersOwn(FieldInfo field) => field.DeclaringType?.Name.StartsWith('<') ?? true;

    private static string NameOf(MemberInfo member) => member is ConstructorInfo
        ? $"new {member.DeclaringType!.Name}"
        : $"{member.DeclaringType!.Name}.{member.Name}";
}
