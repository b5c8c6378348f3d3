using System.ComponentModel.DataAnnotations;
using System.Diagnostics.CodeAnalysis;
using SpecTest.Tests.Derivation.Support;

namespace SpecTest.Tests.Derivation;

[Spec("HYP-011")]
public class NullabilityTests
{
    public static TheoryData<Delegate, bool> Places() => new()
    {
        { (string? value) => value is null, true },
        { (string value) => value is null, false },
        { (int? value) => value is null, true },
        { ([Required] int? value) => value is null, false },
        { ([Required] string? value) => value is null, false },
        { (Attributed value) => value.Allowed is null, true },
        { (Attributed value) => value.Disallowed is null, false },
        { (List<string?> list) => list.Contains(null), true },
        { (List<string>? list) => list?.Contains(null!) == true, false },
        { (string?[][] rows) => rows.Any(row => row.Contains(null)), true },
        { (Dictionary<string, string?> map) => map.ContainsValue(null), true },
        { ((int?, Guid, string, string?) tuple) => tuple.Item3 is null, false },
        { ((int?, Guid, string, string?) tuple) => tuple.Item4 is null, true },
        { (Box<string> box) => box.Content is null || box.Items.Contains(null!), false },
        { (Box<string?> box) => box.Content is null && box.Items.Contains(null), true },
        { (Box<string> box) => box.Optional is null, true },
        { (Labelled labelled) => labelled.Content is null, true },
        { (Func<int, string?> function) => function(0) is null, true },
        { (Func<string?, string> function) => function(null) is null, false },
        { (Unannotated old) => old.Name is null || old.Tags is null || old.Tags.Contains(null), false },
    };

    [Theory]
    [MemberData(nameof(Places), DisableDiscoveryEnumeration = true)]
    public void Null_appears_exactly_where_the_annotations_allow_it(Delegate hasNull, bool isAllowed)
    {
        var rows = Trials.ArgumentsOf(hasNull).Strategy.Sample(300, seed: 1);

        Assert.Equal(isAllowed, rows.Any(row => (bool)hasNull.DynamicInvoke(row)!));
    }

    private class Box<T>
    {
        public required T Content { get; init; }

        public T? Optional { get; init; }

        public required List<T> Items { get; init; }
    }

    private sealed class Attributed
    {
        [AllowNull]
        public string Allowed { get; set; } = "";

        [DisallowNull]
        public string? Disallowed { get; set; }
    }

    private sealed class Labelled : Box<string?>;

#nullable disable
    private sealed record Unannotated(string Name, List<string> Tags);
}
