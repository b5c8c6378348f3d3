using Mono.Cecil;
using Mono.Cecil.Cil;
using static Mono.Cecil.Cil.OpCodes;

namespace SpecTest.Tool.Coverage;

/// <summary>
/// Adds to a module the class that its probes call. It needs only netstandard, so the module gains no dependency.
/// A line's first hit goes straight to a file of one byte for each slot, which outlasts a process that is killed.
/// </summary>
internal sealed class ProbeRuntime
{
    private readonly ModuleDefinition _module;
    private readonly AssemblyNameReference _standard;
    private readonly TypeDefinition _type;
    private readonly TypeReference _void;
    private readonly TypeReference _int;
    private readonly FieldDefinition _channel;
    private readonly FieldDefinition _outsideExamples;
    private readonly FieldDefinition _recorded;
    private readonly FieldDefinition _file;

    /// <param name="module">The module to add to.</param>
    /// <param name="slots">How many lines the map has.</param>
    /// <param name="channelName">As the engine's <see cref="SpecTest.Coverage.RunCoverage"/> knows it.</param>
    /// <param name="hitsFile">An existing file that every process shares.</param>
    public ProbeRuntime(ModuleDefinition module, int slots, string channelName, string hitsFile)
    {
        (_module, _void, _int) = (module, module.TypeSystem.Void, module.TypeSystem.Int32);
        _standard = module.AssemblyReferences.FirstOrDefault(reference => reference.Name == "netstandard")
            ?? AssemblyNameReference.Parse("netstandard, Version=2.0.0.0, Culture=neutral, PublicKeyToken=cc7b13ffcd2ddd51");
        if (!module.AssemblyReferences.Contains(_standard))
        {
            module.AssemblyReferences.Add(_standard);
        }

        _type = new TypeDefinition("", "<SpecTestProbes>", TypeAttributes.Abstract | TypeAttributes.Sealed | TypeAttributes.BeforeFieldInit, module.TypeSystem.Object);
        module.Types.Add(_type);

        // Rules about architecture, and scans for services, pass over what a compiler made.
        _type.CustomAttributes.Add(new CustomAttribute(Method(Standard("System.Runtime.CompilerServices", "CompilerGeneratedAttribute"), ".ctor", _void)));
        Hits = new ArrayType(module.TypeSystem.Byte);
        var local = Standard("System.Threading", "AsyncLocal`1");
        local.GenericParameters.Add(new GenericParameter(local));
        _channel = AddField("Channel", new GenericInstanceType(local) { GenericArguments = { Hits } });
        _outsideExamples = AddField("OutsideExamples", Hits);
        _recorded = AddField("Recorded", Hits);
        _file = AddField("File", Standard("System.IO", "Stream"));
        AddInitializer(slots, channelName, hitsFile);
        Enter = AddEnter(local.GenericParameters[0]);
        Hit = AddHit(AddRecord());
    }

    /// <summary>The type of an array of hits.</summary>
    public TypeReference Hits { get; }

    /// <summary><c>byte[] Enter()</c>: the hits of the example that the caller runs for.</summary>
    public MethodDefinition Enter { get; }

    /// <summary><c>void Hit(byte[] hits, int slot)</c>, for a line that is not yet in those hits.</summary>
    public MethodDefinition Hit { get; }

    private static MethodReference Method(TypeReference owner, string name, TypeReference result, params TypeReference[] parameters)
    {
        var method = new MethodReference(name, result, owner) { HasThis = true };
        Array.ForEach(parameters, parameter => method.Parameters.Add(new ParameterDefinition(parameter)));
        return method;
    }

    private static MethodReference Static(MethodReference method)
    {
        method.HasThis = false;
        return method;
    }

    private void AddInitializer(int slots, string channelName, string hitsFile)
    {
        var initializer = AddMethod(".cctor", _void);
        initializer.IsSpecialName = initializer.IsRuntimeSpecialName = true;
        var il = initializer.Body.GetILProcessor();
        foreach (var array in new[] { _outsideExamples, _recorded })
        {
            il.Emit(Ldc_I4, slots);
            il.Emit(Newarr, _module.TypeSystem.Byte);
            il.Emit(Stsfld, array);
        }

        // File = new FileStream(hitsFile, Open, Write, ReadWrite | Delete, bufferSize: 1), which is unbuffered.
        il.Emit(Ldstr, hitsFile);
        il.Emit(Ldc_I4, (int)FileMode.Open);
        il.Emit(Ldc_I4, (int)FileAccess.Write);
        il.Emit(Ldc_I4, (int)(FileShare.ReadWrite | FileShare.Delete));
        il.Emit(Ldc_I4_1);
        il.Emit(Newobj, Method(Standard("System.IO", "FileStream"), ".ctor", _void, _module.TypeSystem.String, FileEnum("FileMode"), FileEnum("FileAccess"),
            FileEnum("FileShare"), _int));
        il.Emit(Stsfld, _file);
        FindChannel(il, channelName);
        il.Emit(Ret);
    }

    // lock (domain) { Channel = domain.GetData(name) ?? new(); domain.SetData(name, Channel); }
    private void FindChannel(ILProcessor il, string name)
    {
        var (domain, monitor, text, any) = (Standard("System", "AppDomain"), Standard("System.Threading", "Monitor"), _module.TypeSystem.String,
            _module.TypeSystem.Object);
        var store = il.Create(Stsfld, _channel);
        il.Emit(Call, Static(Method(domain, "get_CurrentDomain", domain)));
        il.Emit(Dup);
        il.Emit(Call, Static(Method(monitor, "Enter", _void, any)));
        il.Emit(Dup);
        il.Emit(Ldstr, name);
        il.Emit(Callvirt, Method(domain, "GetData", any, text));
        il.Emit(Castclass, _channel.FieldType);
        il.Emit(Dup);
        il.Emit(Brtrue, store);
        il.Emit(Pop);
        il.Emit(Newobj, Method(_channel.FieldType, ".ctor", _void));
        il.Append(store);
        il.Emit(Dup);
        il.Emit(Ldstr, name);
        il.Emit(Ldsfld, _channel);
        il.Emit(Callvirt, Method(domain, "SetData", _void, text, any));
        il.Emit(Call, Static(Method(monitor, "Exit", _void, any)));
    }

    // return Channel.Value ?? OutsideExamples;
    private MethodDefinition AddEnter(GenericParameter value)
    {
        var method = AddMethod("Enter", Hits);
        var il = method.Body.GetILProcessor();
        var end = il.Create(Ret);
        il.Emit(Ldsfld, _channel);
        il.Emit(Callvirt, Method(_channel.FieldType, "get_Value", value));
        il.Emit(Dup);
        il.Emit(Brtrue, end);
        il.Emit(Pop);
        il.Emit(Ldsfld, _outsideExamples);
        il.Append(end);
        return method;
    }

    // hits[slot] = 1; if (Recorded[slot] == 0) Record(slot);
    private MethodDefinition AddHit(MethodDefinition record)
    {
        var method = AddMethod("Hit", _void, Hits, _int);
        var il = method.Body.GetILProcessor();
        var end = il.Create(Ret);
        il.Emit(Ldarg_0);
        il.Emit(Ldarg_1);
        il.Emit(Ldc_I4_1);
        il.Emit(Stelem_I1);
        il.Emit(Ldsfld, _recorded);
        il.Emit(Ldarg_1);
        il.Emit(Ldelem_U1);
        il.Emit(Brtrue, end);
        il.Emit(Ldarg_1);
        il.Emit(Call, record);
        il.Append(end);
        return method;
    }

    // Under a lock: File.Position = slot; File.WriteByte(1); Recorded[slot] = 1;
    private MethodDefinition AddRecord()
    {
        var method = AddMethod("Record", _void, _int);
        method.IsSynchronized = true;
        var il = method.Body.GetILProcessor();
        il.Emit(Ldsfld, _file);
        il.Emit(Ldarg_0);
        il.Emit(Conv_I8);
        il.Emit(Callvirt, Method(_file.FieldType, "set_Position", _void, _module.TypeSystem.Int64));
        il.Emit(Ldsfld, _file);
        il.Emit(Ldc_I4_1);
        il.Emit(Callvirt, Method(_file.FieldType, "WriteByte", _void, _module.TypeSystem.Byte));
        il.Emit(Ldsfld, _recorded);
        il.Emit(Ldarg_0);
        il.Emit(Ldc_I4_1);
        il.Emit(Stelem_I1);
        il.Emit(Ret);
        return method;
    }

    private TypeReference Standard(string space, string name) => new(space, name, _module, _standard);

    private TypeReference FileEnum(string name) => new("System.IO", name, _module, _standard, valueType: true);

    private FieldDefinition AddField(string name, TypeReference type)
    {
        var field = new FieldDefinition(name, FieldAttributes.Private | FieldAttributes.Static | FieldAttributes.InitOnly, type);
        _type.Fields.Add(field);
        return field;
    }

    private MethodDefinition AddMethod(string name, TypeReference result, params TypeReference[] parameters)
    {
        var method = new MethodDefinition(name, MethodAttributes.Assembly | MethodAttributes.Static | MethodAttributes.HideBySig, result);
        Array.ForEach(parameters, parameter => method.Parameters.Add(new ParameterDefinition(parameter)));
        _type.Methods.Add(method);
        return method;
    }
}
