using System.Linq.Expressions;
using System.Reflection;
using SpecTest.Printing;

namespace SpecTest.Derivation;

/// <summary>Puts one generated value into an object that exists already.</summary>
/// <param name="Member">What takes the value, as in <c>.Lines</c>.</param>
/// <param name="Apply">The code, given the object and the value.</param>
internal sealed record BuildStep(string Member, Func<Expression, Expression, Expression> Apply)
{
    public static string NameOf(MethodBase? creator, Type type) => creator is MethodInfo ? $"{TypeNames.Of(type)}.{creator.Name}" : $"new {TypeNames.Of(type)}";

    public static BuildStep Set(MemberInfo member) => On(member, Expression.Assign);

    /// <summary>Sets a base record's optional position, unless the subtype has passed it something else than its default.</summary>
    public static BuildStep SetIfDefault(MemberInfo member, object? unset) => On(member, (target, value) => Expression.IfThen(
        Expression.Call(typeof(object), nameof(Equals), null, Expression.Convert(target, typeof(object)), Expression.Constant(unset, typeof(object))),
        Expression.Assign(target, value)));

    public static BuildStep Fill(MemberInfo? member) => member is null ? new("", Fill) : On(member, Fill);

    /// <summary>Calls a method once for each list of arguments.</summary>
    public static BuildStep Calls(MethodInfo method) => new("." + method.Name, (target, calls) => Expression.Call(
        typeof(BuildStep), nameof(CallEach), null, Expression.Constant(method), Expression.Convert(target, typeof(object)), calls));

    /// <summary>This step, for the object that a member holds.</summary>
    public BuildStep Inside(MemberInfo member) => new($".{member.Name}{Member}", (target, value) => Apply(Expression.MakeMemberAccess(target, member), value));

    private static BuildStep On(MemberInfo member, Func<Expression, Expression, Expression> apply) => new BuildStep("", apply).Inside(member);

    private static Expression Fill(Expression target, Expression items) => Expression.Call(
        typeof(BuildStep), nameof(Replace), items.Type.Implemented(typeof(ICollection<>))!.GenericTypeArguments, target, items);

    private static void Replace<T>(ICollection<T>? target, ICollection<T> items)
    {
        if (target is { IsReadOnly: false })
        {
            target.Clear();
            foreach (var item in items)
            {
                target.Add(item);
            }
        }
    }

    private static void CallEach(MethodInfo method, object target, List<object?[]> calls)
    {
        foreach (var arguments in calls)
        {
            try
            {
                method.Invoke(target, BindingFlags.DoNotWrapExceptions, null, arguments, null);
            }
            catch (Exception refusal) when (refusal is ArgumentException or InvalidOperationException)
            {
                // The object guards an invariant, such as a limit or no duplicates, and stays as it was.
            }
        }
    }
}

/// <summary>The call that threw while an object was built. It travels beside the exception, which stays the user's own.</summary>
/// <param name="Call">The creator with its arguments, and the step that followed if that threw.</param>
/// <param name="Remedy">What to do if the arguments are invalid.</param>
internal sealed record FailedBuild(string Call, string Remedy)
{
    private static readonly System.Runtime.CompilerServices.ConditionalWeakTable<Exception, FailedBuild> s_byError = [];

    public static FailedBuild? Of(Exception? error) => error is not null && s_byError.TryGetValue(error, out var build) ? build : null;

    /// <summary>Remembers the call. <paramref name="reached"/> counts the steps that had begun.</summary>
    public static void Note(Exception error, Type type, MethodBase? creator, List<BuildStep> steps, object?[] values, int reached)
    {
        var parameters = creator?.GetParameters() ?? [];
        var call = CSharpPrinter.PrintCall(
            BuildStep.NameOf(creator, type), [.. parameters.Select(parameter => (parameter.Name ?? "_", parameter.ParameterType, values[parameter.Position]))]);
        var value = reached == 0 ? null : values[parameters.Length + reached - 1];
        s_byError.AddOrUpdate(error, new(
            reached == 0 ? call : $"{call}\nand then {TypeNames.Of(type)}{steps[reached - 1].Member} was given {CSharpPrinter.Print(value, value?.GetType() ?? typeof(object))}",
            "If these values are invalid, throw an ArgumentException for them, constrain them with attributes such as [Range], "
                + $"or give the type a strategy with Strategy.Register<{TypeNames.Of(type)}>(...)."));
    }
}
