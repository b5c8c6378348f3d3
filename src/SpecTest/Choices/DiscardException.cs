namespace SpecTest.Choices;

/// <summary>Abandons an example that is not valid. It neither passes nor fails.</summary>
/// <param name="reason">Names the filter or assumption, for health checks and reports.</param>
/// <param name="isTooLarge">Whether the example outgrew the limit of size or depth, rather than being filtered out.</param>
internal sealed class DiscardException(string reason, bool isTooLarge = false) : Exception(reason)
{
    public bool IsTooLarge { get; } = isTooLarge;
}
