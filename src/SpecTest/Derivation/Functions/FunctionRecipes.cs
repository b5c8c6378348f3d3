using System.Reflection.Emit;
using SpecTest.Printing;

namespace SpecTest.Derivation;

/// <summary>Delegates, as pure functions.</summary>
internal static class FunctionRecipes
{
    private const int MostResults = 32;

    public static Assemblage Plan(Slot slot)
    {
        var (type, invoke) = (slot.Type.Type, slot.Type.Type.GetMethod(nameof(Action.Invoke))!);
        var parameters = invoke.GetParameters();
        if (!invoke.ReturnType.IsStorable() || !Array.TrueForAll(parameters, parameter => parameter.ParameterType.IsStorable()))
        {
            throw slot.CannotGenerate("it takes or returns a reference, a pointer or a ref struct");
        }

        var keys = Array.ConvertAll(parameters, parameter => ArgumentKey.For(AnnotatedType.Of(parameter, slot.Type)));
        var stub = Stub(invoke.ReturnType, Array.ConvertAll(parameters, parameter => parameter.ParameterType));
        var functions = Typed.For(type);
        if (invoke.ReturnType == typeof(void))
        {
            return new([], _ => functions.SampledFrom([Function(null)]));
        }

        var result = AnnotatedType.Of(invoke.ReturnParameter, slot.Type);
        var lengths = Choices.LongRange.Lengths(1, keys.Length == 0 ? 1 : MostResults);
        return new([slot.Part(result, "()")], built =>
            functions.Cast(((Strategy<Array>)Typed.For(typeof(Array)).Cast(Typed.For(result.Declared).Arrays(built[0], lengths))).Select(Function)));

        Delegate Function(Array? results) => stub.CreateDelegate(type, new GeneratedFunction(keys, results));
    }

    /// <summary>A method of the delegate's signature that calls a <see cref="GeneratedFunction"/>, which the printer then finds as its target.</summary>
    private static DynamicMethod Stub(Type result, Type[] parameters)
    {
        var stub = new DynamicMethod("Generated", result, [typeof(GeneratedFunction), .. parameters], typeof(GeneratedFunction), skipVisibility: true);
        var code = stub.GetILGenerator();
        if (result != typeof(void))
        {
            code.Emit(OpCodes.Ldarg_0);
            code.Emit(OpCodes.Ldc_I4, parameters.Length);
            code.Emit(OpCodes.Newarr, typeof(object));
            for (var i = 0; i < parameters.Length; i++)
            {
                code.Emit(OpCodes.Dup);
                code.Emit(OpCodes.Ldc_I4, i);
                code.Emit(OpCodes.Ldarg, (short)(i + 1));
                code.Emit(OpCodes.Box, parameters[i]);
                code.Emit(OpCodes.Stelem_Ref);
            }

            code.Emit(OpCodes.Call, typeof(GeneratedFunction).GetMethod(nameof(GeneratedFunction.Call))!);
            code.Emit(OpCodes.Unbox_Any, result);
        }

        code.Emit(OpCodes.Ret);
        return stub;
    }
}

/// <summary>
/// A table of results, indexed by a number that is worked out from the arguments. All of it is drawn before the test runs, so
/// it shrinks as any array does, to a constant at best, and prints as a lambda that behaves the same for every argument.
/// </summary>
internal sealed class GeneratedFunction(ArgumentKey[] keys, Array? results) : IPrintsAsCSharp
{
    public object? Call(object?[] arguments) => results!.GetValue((uint)ArgumentKey.Mix(keys.Select((key, i) => key.Of(arguments[i]))) % results.Length);

    public string ToCSharp()
    {
        var isConstant = results is not { Length: > 1 };
        var names = keys.Select((_, i) => isConstant ? "_" : keys.Length == 1 ? "x" : $"x{i + 1}").ToList();
        var body = results is null ? "{ }"
            : isConstant ? CSharpPrinter.Print(results.GetValue(0), results.GetType().GetElementType()!)
            : $"({CSharpPrinter.Print(results, typeof(object))})[(uint){ArgumentKey.Mix([.. keys.Select((key, i) => key.Code(names[i]))])} % {results.Length}]";
        return $"{(names is [var only] ? only : $"({string.Join(", ", names)})")} => {body}";
    }
}
