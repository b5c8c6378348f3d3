using System.Reflection;
using System.Text.RegularExpressions;
using SpecTest.Printing;

namespace SpecTest.Derivation;

/// <summary>
/// Knows the list in which an entity keeps the events that it has raised, until they are published. No caller fills
/// one, and every event type and all that it holds would come with it. A calendar's events are data, and are not this.
/// </summary>
internal static partial class PendingEvents
{
    /// <param name="field">A field of the entity.</param>
    /// <param name="entity">Its type.</param>
    public static bool AreIn(FieldInfo field, Type entity)
    {
        if (!field.FieldType.IsCollection())
        {
            return false;
        }

        var name = ObjectMember.SourceName(field);
        var item = TypeFacts.ElementOf(field.FieldType);
        if (!NamesEvents().IsMatch($"{name} {item.Name}"))
        {
            return false;
        }

        var isOfAnyKind = item.IsAbstract || item == typeof(object);
        var isInherited = field.DeclaringType != entity || entity.IsAbstract;
        return NamesWaitingEvents().IsMatch($"{name} {item.Name}")
            || (isOfAnyKind && isInherited)
            || (isOfAnyKind && entity.GetMethods().Any(Empties));
    }

    /// <summary>
    /// Whether its name says that it takes the events away, as a repository does when it has saved the entity.
    /// </summary>
    public static bool Empties(MethodInfo method) =>
        method.GetParameters().Length == 0 && NamesEmptying().IsMatch(method.Name);

    [GeneratedRegex("event|notification|uncommitted", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NamesEvents();

    [GeneratedRegex(
        "(domain|integration|pending|raised|queued|outbox)_?(event|notification)|uncommitted|unpublished|undispatched",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NamesWaitingEvents();

    [GeneratedRegex("^(Clear|Pop|Dequeue|Drain|Flush|Pull|Take|Mark).*(Event|Notification|Change|Committed)")]
    private static partial Regex NamesEmptying();
}
