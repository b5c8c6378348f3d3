using SpecTest.Contracts.Weaver;

if (args is not [var optionsFile])
{
    Console.Error.WriteLine("Usage: SpecTest.Contracts.Weaver OPTIONS-FILE. The build runs this program; there is no need to run it yourself.");
    return 2;
}

try
{
    AssemblyWeaver.Weave(WeaveOptions.Parse(File.ReadAllLines(optionsFile)));
    return 0;
}
catch (Exception error)
{
    // MSBuild shows a line of this shape as a build error.
    var message = error is WeaveException
        ? error.Message
        : $"The checks could not be added ({error.GetType().Name}: {error.Message}). Rebuild the project, or set SpecTestContracts=false to build without them.";
    Console.Error.WriteLine($"SpecTest.Contracts : error STC009: {message.ReplaceLineEndings(" ")}");
    return 1;
}
