using System.Diagnostics;
using NUnit.Framework.Internal;
using SpecTest.Running;

namespace SpecTest.NUnit;

/// <summary>Gives each example of <c>Property.Check</c> a result of its own. The engine finds this class by its name.</summary>
[StackTraceHidden]
internal sealed class BodyIsolation : IBodyIsolation
{
    public bool Run(Func<bool> body)
    {
        using var isolation = new TestExecutionContext.IsolatedContext();
        var (context, example) = (TestExecutionContext.CurrentContext, new ExampleResult());
        try
        {
            example.Observe(body);
            context.CurrentResult.RecordTestCompletion();
        }
        catch (Exception error)
        {
            context.CurrentResult.RecordException(error);
        }

        return example.Judge(context.CurrentResult, context.CancellationToken);
    }
}
