using System.Globalization;
using ByteSizeLib;
using ErrorOr;
using Fractions;
using NodaTime;
using NodaTime.Text;
using NuGet.Versioning;
using OneOf;
using Optional;
using Semver;
using UnitsNet;
using Functional = CSharpFunctionalExtensions;

namespace SpecTest.Libraries.Tests;

/// <summary>True properties that a user of each library might write, with no strategy and no constraint.</summary>
internal static class NaturalProperties
{
    public static PropertySettings Seeded =>
        new() { Seed = 1, Database = ExampleDatabase.None, Verbosity = Verbosity.Quiet };

    /// <summary>Each runs one property, and gives its report.</summary>
    public static Func<string>[] All => [.. OfTimes, .. OfResults, .. OfVersions, .. OfQuantities];

    private static Func<string>[] OfTimes =>
    [
        Of((LocalDate date) => date.Day <= date.Calendar.GetDaysInMonth(date.Year, date.Month)),
        Of((LocalDate date) => date.AtMidnight().Date == date),
        Of((LocalTime time) => LocalTime.FromNanosecondsSinceMidnight(time.NanosecondOfDay) == time),
        Of((LocalTime time, int hours) => time.PlusHours(hours).Minute == time.Minute),
        Of((LocalDateTime moment) => moment.Date + moment.TimeOfDay == moment),
        Of((Instant instant) => InstantPattern.ExtendedIso.Parse(InstantPattern.ExtendedIso.Format(instant)).Value == instant),
        Of((Instant one, Instant other) => one + (other - one) == other),
        Of((NodaTime.Duration length) => length - length == NodaTime.Duration.Zero),
        Of((Offset offset) => -(-offset) == offset),
        Of((Interval interval) => !(interval.HasStart && interval.HasEnd) || interval.Start <= interval.End),
        Of((DateInterval days) => days.Contains(days.Start) && days.Length > 0),
        Of((Period period) => period.ToBuilder().Build().Equals(period)),
        Of((YearMonth month) => month.OnDayOfMonth(1).Month == month.Month),
        Of((AnnualDate day) => day.InYear(2024).Day == day.Day),
        Of((OffsetDateTime moment) => moment.LocalDateTime.WithOffset(moment.Offset) == moment),
        Of((OffsetTime time) => time.TimeOfDay.WithOffset(time.Offset) == time),
    ];

    private static Func<string>[] OfResults =>
    [
        Of((Functional.Result result) => result.IsSuccess != result.IsFailure),
        Of((Functional.Result<int> result) => Functional.ResultExtensions.Map(result, n => n / 2).IsSuccess == result.IsSuccess),
        Of((Functional.Result<string, int> result) => result.TryGetValue(out _) == result.IsSuccess),
        Of((Functional.UnitResult<string> result) => result.IsSuccess || result.Error is not null),
        Of((Functional.Maybe<int> maybe) => Functional.MaybeExtensions.ToList(maybe).Count == (maybe.HasValue ? 1 : 0)),
        Of((List<Functional.Maybe<string>> all) => Functional.MaybeExtensions.Choose(all).Count() <= all.Count),
        Of((ErrorOr<int> result) => result.Match(_ => false, _ => true) == result.IsError),
        Of((ErrorOr<string> result) => result.Then(text => text.Length).IsError == result.IsError),
        Of((Error error) => error.NumericType == (int)error.Type),
        Of((FluentResults.Result result) => result.IsFailed == result.Errors.Count > 0),
        Of((FluentResults.Result<int> result) => result.ToResult().IsSuccess == result.IsSuccess),
        Of((FluentResults.Error error) => FluentResults.Result.Fail(error).IsFailed),
        Of((OneOf<int, string> union) => union.Match(_ => 0, _ => 1) == union.Index),
        Of((OneOf<bool, Guid, List<int>> union) => union.TryPickT0(out _, out _) == union.IsT0),
        Of((Option<int> option) => option.Map(n => n) == option),
        Of((Option<string, int> option) => option.WithoutException().HasValue == option.HasValue),
    ];

    private static Func<string>[] OfVersions =>
    [
        Of((SemVersion version) => version.WithoutMetadata().PrecedenceEquals(version)),
        Of((SemVersion one, SemVersion other) => one.CompareSortOrderTo(other) == -other.CompareSortOrderTo(one)),
        Of((PrereleaseIdentifier name) => name.CompareTo(name) == 0),
        Of((SemVersionRange range, SemVersion version) => range.Contains(version) == range.Any(part => part.Contains(version))),
        Of((NuGetVersion version) => new NuGetVersion(version).Equals(version)),
        Of((SemanticVersion version) => new SemanticVersion(version).Major == version.Major),
        Of((VersionRange range) => range.HasLowerBound == range.MinVersion is not null),
        Of((Ulid id) => Ulid.Parse(id.ToString(), CultureInfo.InvariantCulture) == id),
    ];

    private static Func<string>[] OfQuantities =>
    [
        Of((Fraction fraction) => fraction.IsNaN || fraction.Negate().Negate() == fraction),
        Of((Fraction one, Fraction other) => (one + other).Equals(other + one)),
        Of((ByteSize size) => ByteSize.FromBits(size.Bits).Bits == size.Bits),
        Of((Length length) => Length.From(length.Value, length.Unit).Unit == length.Unit),
        Of((Mass mass) => (-mass).Value == -mass.Value),
        Of((Temperature heat) => heat.ToUnit(heat.Unit).Value == heat.Value),
        Of((Speed speed) => speed.As(speed.Unit) == speed.Value),
        Of((Stars stars) => stars.Value is >= 1 and <= 5),
        Of((Nickname name) => Nickname.From(name.Value) == name),
        Of((Dictionary<Nickname, Stars> ratings) => ratings.Keys.All(name => name.Value.Length > 0)),
    ];

    private static Func<string> Of<T>(Func<T, bool> holds) => () => Report(Strategy.For<T>(), holds);

    private static Func<string> Of<T1, T2>(Func<T1, T2, bool> holds) =>
        () => Report(Strategy.For<(T1, T2)>(), pair => holds(pair.Item1, pair.Item2));

    private static string Report<T>(Strategy<T> values, Func<T, bool> holds) =>
        $"{typeof(T)}: {Property.Run(values, holds, Seeded)}";
}
