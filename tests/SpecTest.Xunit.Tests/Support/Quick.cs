namespace SpecTest.Xunit.Tests.Support;

/// <summary>The base of sample classes: <c>Settings = nameof(Seeded)</c> makes a run repeatable and keeps it off the disk.</summary>
internal abstract class Quick
{
    protected static PropertySettings Seeded => new() { Seed = 1, Database = ExampleDatabase.None };
}
