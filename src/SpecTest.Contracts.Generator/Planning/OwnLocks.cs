using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecTest.Contracts.Generator.Planning;

/// <summary>Finds the fields with which a type guards its state.</summary>
internal static class OwnLocks
{
    /// <summary>A static field guards the instances too, but is held for others as well, and so is left out.</summary>
    public static IEnumerable<IFieldSymbol> Of(INamedTypeSymbol type, bool areStatic)
    {
        var locked = type.Declarations().SelectMany(part => part.DescendantNodes().OfType<LockStatementSyntax>())
            .Select(statement => statement.Expression.GetLastToken().ValueText)
            .ToList();
        return type.GetMembers().OfType<IFieldSymbol>()
            .Where(field => field.IsStatic == areStatic && !field.IsImplicitlyDeclared && field.Type.Name != "Lock")
            .Where(field => field.Type.IsReferenceType && (locked.Contains(field.Name) || IsMutex(field)));
    }

    /// <summary>A semaphore that starts at zero is a signal, and would always seem to be held.</summary>
    private static bool IsMutex(IFieldSymbol field) => field.Type.Name == "SemaphoreSlim" && field.Declarations().Any(declaration =>
        declaration is VariableDeclaratorSyntax { Initializer.Value: BaseObjectCreationExpressionSyntax creation }
        && creation.ArgumentList?.Arguments.FirstOrDefault()?.Expression.ToString() == "1");
}
