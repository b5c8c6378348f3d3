using Mono.Cecil;
using Mono.Cecil.Cil;

namespace SpecTest.Contracts.Weaver;

/// <summary>Rewrites a compiled assembly so that its members call the checks that the generator wrote for them.</summary>
internal static class AssemblyWeaver
{
    public static void Weave(WeaveOptions options)
    {
        using var resolver = new ReferenceResolver(options.References);
        using var module = ModuleDefinition.ReadModule(options.Assembly, new ReaderParameters { AssemblyResolver = resolver, InMemory = true });
        if (module.Metadata(Protocol.WovenKey).Any())
        {
            return;
        }

        var targets = Target.FindAll(module);
        Completeness.Demand(module, targets, options.IsCSharp);
        if (targets.Count == 0)
        {
            return;
        }

        ReadSymbols(module, options.Assembly);
        OwnReads.Redirect(targets);
        AssumingCallers.KeepFrames(module);
        var scopes = new ScopeWeaver(module, targets);
        foreach (var target in targets.Concat(scopes.HiddenMembers()))
        {
            new MethodWeaver(target, scopes).Weave();
        }

        scopes.WeaveAsyncBodies();
        module.Metadata(Protocol.GeneratedKey).Single().ConstructorArguments[0] = new CustomAttributeArgument(module.TypeSystem.String, Protocol.WovenKey);
        Write(module, options);
    }

    private static void ReadSymbols(ModuleDefinition module, string path)
    {
        // A PDB that an earlier build left behind is not this assembly's, and is ignored.
        if (new DefaultSymbolReaderProvider(throwIfNoSymbol: false).GetSymbolReader(module, path) is { } reader)
        {
            module.ReadSymbols(reader, throwIfSymbolsAreNotMaching: false);
        }
    }

    private static void Write(ModuleDefinition module, WeaveOptions options)
    {
        var parameters = new WriterParameters { DeterministicMvid = true, WriteSymbols = module.HasSymbols, StrongNameKeyBlob = SigningKey(module, options) };
        if (module.SymbolReader is not PortablePdbReader)
        {
            module.Write(options.Assembly, parameters);
            return;
        }

        // With its PDB written to memory, the assembly names that file without a folder, and so is the same wherever it was built.
        using var symbols = new MemoryStream();
        (parameters.SymbolStream, parameters.SymbolWriterProvider) = (symbols, new PortablePdbWriterProvider());
        module.Write(options.Assembly, parameters);
        module.SymbolReader.Dispose();
        File.WriteAllBytes(Path.ChangeExtension(options.Assembly, ".pdb"), symbols.ToArray());
    }

    private static byte[]? SigningKey(ModuleDefinition module, WeaveOptions options)
    {
        if (!module.Attributes.HasFlag(ModuleAttributes.StrongNameSigned) || options.IsPublicSigned)
        {
            return null;
        }

        return options.KeyFile is { } file && !file.EndsWith(".pfx", StringComparison.OrdinalIgnoreCase)
            ? File.ReadAllBytes(file)
            : throw new WeaveException(
                $"{module.Name} must be signed again once its checks are added, which needs its key as an .snk file. "
                + "Name one in the property AssemblyOriginatorKeyFile, or use DelaySign or PublicSign.");
    }
}
