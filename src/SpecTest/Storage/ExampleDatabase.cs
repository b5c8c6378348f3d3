namespace SpecTest;

/// <summary>Remembers failing examples, so that the next run tries them first.</summary>
public abstract class ExampleDatabase
{
    private protected ExampleDatabase()
    {
    }
}
