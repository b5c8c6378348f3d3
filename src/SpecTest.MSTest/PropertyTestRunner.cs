using System.Diagnostics;
using SpecTest.Adapting;
using SpecTest.Foundation;
using SpecTest.Running;

namespace SpecTest.MSTest;

/// <summary>Reports a whole property to MSTest as one result.</summary>
[StackTraceHidden]
internal static class PropertyTestRunner
{
    public static async Task<TestResult> RunAsync(ITestMethod test, PropertyDeclaration declaration)
    {
        var started = Stopwatch.GetTimestamp();
        var (property, host) = (new PropertyMethod(ClassOf(test), test.MethodInfo, declaration), new ExampleHost(test));
        Exception? failure;
        var outcome = UnitTestOutcome.Failed;
        try
        {
            property.RefuseDataRows(typeof(ITestDataSource), "a [TestMethod]");
            property.RefuseSpans("MSTest");

            // An [STATestClass] needs its examples on the thread that it was given.
            failure = Thread.CurrentThread.GetApartmentState() == ApartmentState.STA
                ? property.Run(host)
                : await OwnThread.Start(() => property.Run(host)).ConfigureAwait(false);
        }
        catch (AbortRunException abort)
        {
            (failure, outcome) = (abort.Reason, FrameworkSignals.IsSkip(abort.Reason) ? UnitTestOutcome.Inconclusive : UnitTestOutcome.Failed);
        }
        catch (ConfigurationException misuse)
        {
            failure = misuse;
        }

        return new TestResult
        {
            Outcome = failure is null ? UnitTestOutcome.Passed : outcome,
            TestFailureException = failure,
            Duration = Stopwatch.GetElapsedTime(started),
            LogOutput = host.Output,
            ResultFiles = host.Files,
        };
    }

    // An inherited method may have been looked up on the class that declares it.
    private static Type ClassOf(ITestMethod test) => test.MethodInfo.ReflectedType is { } type && type.FullName == test.TestClassName
        ? type
        : AppDomain.CurrentDomain.GetAssemblies().Select(assembly => assembly.GetType(test.TestClassName)).OfType<Type>()
            .First(found => found.IsAssignableTo(test.MethodInfo.DeclaringType));
}
