using SpecTest.Context;
using static SpecTest.Tests.Stateful.Support.Machines;

namespace SpecTest.Tests.Stateful;

[Spec("MACH-023")]
public class MachineGapTests
{
    [Theory]
    [InlineData(typeof(Locked), "Locked.Enter never ran: it needs IsOpen to be true.")]
    [InlineData(typeof(Silent), "Silent.IsShort returned null every time")]
    public void A_rule_that_checked_nothing_is_a_weakness(Type machine, string reason)
    {
        var weakness = Assert.Single(WeaknessesOf(machine));

        Assert.Equal(WeaknessKind.RuleNeverRan, weakness.Kind);
        Assert.Contains(reason, weakness.Reason);
    }

    [Theory]
    [InlineData(typeof(AlwaysFull), "Admit never returned one.")]
    [InlineData(typeof(Secretive), "Admit makes such IDs, but no later step can get at them.")]
    [InlineData(typeof(Commanded), "in it was generated, and was none that an earlier step made.")]
    [InlineData(typeof(CommandedByGuid), "Each Guid in it was generated")]
    public void A_rule_that_got_only_made_up_ids_is_a_weakness(Type machine, string reason)
    {
        var weakness = Assert.Single(WeaknessesOf(machine));

        Assert.Equal(WeaknessKind.RuleNeverGotResult, weakness.Kind);
        Assert.EndsWith(".Discharge", weakness.Name);
        Assert.Contains(reason, weakness.Reason);
    }

    [Theory]
    [InlineData(typeof(Admitting)), InlineData(typeof(ChosenByCaller)), InlineData(typeof(MadeUpOnPurpose))]
    public void A_sound_machine_has_none(Type machine) => Assert.Empty(WeaknessesOf(machine));

    public sealed record PatientId(Guid Value);

    public sealed record Wristband(PatientId Patient);

    public sealed record Release(PatientId Patient, bool IsCured);

    public sealed record Farewell(Guid Patient);

    public sealed class CommandedByGuid
    {
        private readonly HashSet<Guid> _patients = [];

        [Rule]
        public Guid Admit()
        {
            var patient = Guid.NewGuid();
            _patients.Add(patient);
            return patient;
        }

        [Rule]
        public void Discharge(Farewell farewell) => _patients.Remove(farewell.Patient);
    }

    public sealed class Locked
    {
        private int _knocks;

        private bool IsOpen => _knocks < 0;

        [Rule]
        public void Knock() => _knocks++;

        [Rule(When = nameof(IsOpen))]
        public void Enter() => _knocks = 0;
    }

    public sealed class Silent
    {
        private string? _name;

        [Rule]
        public void Forget() => _name = null;

        [Rule]
        public bool? IsShort() => _name is null ? null : _name.Length < 10;
    }

    public abstract class Ward
    {
        protected HashSet<PatientId> Patients { get; } = [];

        protected PatientId NewPatient()
        {
            var patient = new PatientId(Guid.NewGuid());
            Patients.Add(patient);
            return patient;
        }
    }

    public abstract class DischargingWard : Ward
    {
        [Rule]
        public void Discharge(PatientId patient) => Patients.Remove(patient);
    }

    public sealed class Admitting : DischargingWard
    {
        [Rule]
        public Wristband Admit() => new(NewPatient());
    }

    public sealed class AlwaysFull : DischargingWard
    {
        [Rule]
        public Wristband? Admit() => Patients.Count < 0 ? new(NewPatient()) : null;
    }

    public sealed class Secretive : DischargingWard
    {
        [Rule]
        public void Admit() => NewPatient();
    }

    public sealed class ChosenByCaller : DischargingWard
    {
        [Rule]
        public void Admit(PatientId patient) => Patients.Add(patient);
    }

    public sealed class Commanded : Ward
    {
        [Rule]
        public PatientId Admit() => NewPatient();

        [Rule]
        public void Discharge(Release release) => Patients.Remove(release.Patient);
    }

    public sealed class MadeUpOnPurpose : Ward
    {
        private static Strategy<PatientId> Strangers => Strategy.For<PatientId>();

        [Rule]
        public void Admit() => NewPatient();

        [Rule]
        public void Discharge([From(nameof(Strangers))] PatientId patient) => Patients.Remove(patient);
    }
}
