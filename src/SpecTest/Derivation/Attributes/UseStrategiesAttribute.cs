namespace SpecTest;

/// <summary>
/// Makes each <see cref="Strategy{T}"/> of a class serve its type in the parameters of these property tests, however deeply
/// nested. A method's attribute wins over its class's, that over the assembly's, and all over <see cref="Strategy.Register"/>.
/// </summary>
/// <param name="provider">A class with strategies in its public or internal static fields, properties and parameterless methods.</param>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Class | AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class UseStrategiesAttribute(Type provider) : Attribute
{
    /// <summary>The class that has the strategies.</summary>
    public Type Provider { get; } = provider;
}
