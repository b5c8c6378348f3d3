using System.Runtime.CompilerServices;
using SpecTest.TUnit;
using TUnit.Core;
using TUnit.Core.Enums;
using TUnit.Core.Interfaces;

namespace SpecTest;

/// <summary>
/// Makes a <c>[Test]</c> method run on many generated arguments, each time on a new instance of its class.
/// It fails by throwing or by returning false.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed partial class PropertyTestAttribute
    : Attribute, IDataSourceAttribute, ITestDiscoveryEventReceiver, ITestRegisteredEventReceiver, ITestStartEventReceiver, ITestEndEventReceiver
{
    private static readonly ConditionalWeakTable<TestContext, TestRegisteredContext> s_registered = [];

    /// <summary>Declares a property, as evidence for zero or more requirements.</summary>
    /// <param name="ids">Requirement IDs such as <c>PAY-001</c>.</param>
    public PropertyTestAttribute(params string[] ids) => Ids = ids ?? [""];

    bool IDataSourceAttribute.SkipIfEmpty { get; set; }

    bool IDataSourceAttribute.DeferEnumeration { get; set; }

    EventReceiverStage ITestStartEventReceiver.Stage => EventReceiverStage.Early;

    // TUnit makes one test of each row. The method is never called with this one.
    async IAsyncEnumerable<Func<Task<object?[]?>>> IDataSourceAttribute.GetDataRowsAsync(DataGeneratorMetadata dataGeneratorMetadata)
    {
        var parameters = dataGeneratorMetadata.TestInformation?.Parameters ?? [];
        yield return () => Task.FromResult<object?[]?>([.. parameters.Select(parameter => DefaultOf(parameter.Type))]);
    }

    ValueTask ITestDiscoveryEventReceiver.OnTestDiscovered(DiscoveredTestContext context)
    {
        if (!context.TestDetails.HasAttribute<DisplayNameAttribute>())
        {
            context.SetDisplayName(context.TestDetails.MethodName);
        }

        return default;
    }

    ValueTask ITestRegisteredEventReceiver.OnTestRegistered(TestRegisteredContext context)
    {
        s_registered.AddOrUpdate(context.TestContext, context);
        return default;
    }

    // Only now have the other attributes set their executors, which must be wrapped and not replace this one.
    ValueTask ITestStartEventReceiver.OnTestStart(TestContext context)
    {
        if (s_registered.TryGetValue(context, out var test) && test.DiscoveredTest.TestExecutor is not PropertyExecutor)
        {
            test.SetTestExecutor(new PropertyExecutor(Declaration, test.DiscoveredTest.TestExecutor));
            test.SetHookExecutor(new InstanceHookFilter(context.Execution.CustomHookExecutor ?? DefaultExecutor.Instance));
        }

        return default;
    }

    ValueTask ITestEndEventReceiver.OnTestEnd(TestContext context)
    {
        PropertyExecutor.FailIfBypassed(context);
        return default;
    }

    private static object? DefaultOf(Type type) =>
        type is { IsValueType: true, IsByRefLike: false } && Nullable.GetUnderlyingType(type) is null ? RuntimeHelpers.GetUninitializedObject(type) : null;
}
