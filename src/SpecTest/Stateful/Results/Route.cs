namespace SpecTest.Stateful;

/// <summary>The way from a rule's result to a value inside it, as in <c>.Value.Lines[].Id</c>.</summary>
/// <param name="Rule">Whose result it starts from.</param>
/// <param name="Hops">None for the result itself.</param>
/// <param name="Type">The type of what it leads to.</param>
internal sealed record Route(MachineMethod Rule, Hop[] Hops, Type Type)
{
    public bool IsWhole => Hops is [] or [NullableHop];

    /// <summary>The name of its last member, not counting a wrapper's <c>Value</c>.</summary>
    public string Name => Named.LastOrDefault()?.Name ?? "";

    /// <summary>That name after its type's, as in <c>OrderId</c> for <c>Order.Id</c>.</summary>
    public string QualifiedName => Named.LastOrDefault() is { } last ? last.Member.ReflectedType!.Name + last.Name : "";

    public int Depth => Named.Count();

    public string Path => string.Join('.', Named.Select(hop => hop.Name));

    private IEnumerable<MemberHop> Named => Hops.OfType<MemberHop>().Where(hop => hop.Name != "Value");

    public Route Then(Hop hop, Type type) => new(Rule, [.. Hops, hop], type);
}
