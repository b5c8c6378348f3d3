using System.Diagnostics;
using System.Reflection;
using TUnit.Core;

namespace SpecTest.TUnit;

/// <summary>Makes instances of a test class as TUnit made its own, and knows their hooks. TUnit has no public way to repeat either.</summary>
[StackTraceHidden]
internal sealed class TestClass(TestDetails test)
{
    private const BindingFlags Declared = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private readonly PropertyInfo[] _injected =
    [
        .. BaseFirst(test.ClassType).SelectMany(type => type.GetProperties(Declared))
            .Where(property => property.CanWrite && property.GetCustomAttributes().Any(attribute => attribute is IDataSourceAttribute)),
    ];

    /// <summary>Whether TUnit's instance serves every example, since only the user's own factory could make another.</summary>
    public bool IsShared { get; } = test.GetAllAttributes().Any(attribute => attribute is ClassConstructorAttribute);

    public MethodInfo[] Before { get; } = HooksOf<BeforeAttribute>(BaseFirst(test.ClassType));

    public MethodInfo[] After { get; } = HooksOf<AfterAttribute>(BaseFirst(test.ClassType).Reverse());

    public object Create()
    {
        if (IsShared)
        {
            return test.ClassInstance;
        }

        const BindingFlags Constructors = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.OptionalParamBinding | BindingFlags.DoNotWrapExceptions;
        var instance = Activator.CreateInstance(test.ClassType, Constructors, null, [.. test.TestClassArguments], null)!;
        foreach (var property in _injected)
        {
            property.SetValue(instance, property.GetValue(test.ClassInstance));
        }

        return instance;
    }

    private static IEnumerable<Type> BaseFirst(Type? type) => type is null ? [] : BaseFirst(type.BaseType).Append(type);

    private static MethodInfo[] HooksOf<T>(IEnumerable<Type> types)
        where T : HookAttribute =>
    [
        .. types.SelectMany(type => type.GetMethods(Declared).Where(method => method.IsDefined(typeof(T), inherit: false))
                .OrderBy(method => method.GetCustomAttribute<T>(inherit: false)!.Order).ThenBy(method => method.MetadataToken))
            .DistinctBy(method => method.GetBaseDefinition().MethodHandle),
    ];
}
