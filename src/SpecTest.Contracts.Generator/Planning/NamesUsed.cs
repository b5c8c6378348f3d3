using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecTest.Contracts.Generator.Planning;

/// <summary>Finds the members of an object that some code uses, by their names alone.</summary>
internal static class NamesUsed
{
    /// <summary>The names in the code, and in the methods and properties that those lead to.</summary>
    /// <param name="code">Conditions, or the declarations of members.</param>
    /// <param name="types">Whose members to follow.</param>
    public static HashSet<string> By(IEnumerable<SyntaxNode> code, IReadOnlyList<INamedTypeSymbol> types)
    {
        var names = new HashSet<string>();
        var pending = new Stack<SyntaxNode>(code);
        while (pending.Count > 0)
        {
            var found = pending.Pop().DescendantNodesAndSelf(node => node is not AttributeListSyntax)
                .OfType<SimpleNameSyntax>()
                .Where(IsOnThis)
                .Select(name => name.Identifier.ValueText)
                .Where(names.Add);
            var members = found.SelectMany(name => types.SelectMany(type => type.GetMembers(name)));
            members.Where(member => member is IMethodSymbol or IPropertySymbol)
                .SelectMany(Symbols.Declarations)
                .ToList()
                .ForEach(pending.Push);
        }

        return names;
    }

    private static bool IsOnThis(SimpleNameSyntax name) =>
        name.Parent is not MemberAccessExpressionSyntax access
        || access.Name != name
        || access.Expression is InstanceExpressionSyntax;
}
