using System.Text;
using SpecTest.Tool.Commands;
using SpecTest.Tool.Reports;

StartupProfile.Start(args);

// JSON and users' text are UTF-8 whatever the locale or code page. A Windows console keeps its code page after the process ends.
var encoding = Console.OutputEncoding;
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
try
{
    return await Cli.RunAsync(args, new Host(
        Environment.CurrentDirectory, Terminal.Open(Console.Out, Console.IsOutputRedirected), Terminal.Open(Console.Error, Console.IsErrorRedirected))
    {
        Actions = GitHubActions.Detect(Environment.GetEnvironmentVariable),
    });
}
finally
{
    Console.OutputEncoding = encoding;
}
