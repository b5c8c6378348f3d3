using SpecTest.Configuration;
using SpecTest.Storage;
using SpecTest.Tests.Support;

namespace SpecTest.Tests.Storage;

public class DatabaseUrlTests
{
    [Fact, Spec("SCALE-020")]
    public void Each_part_is_read()
    {
        var url = DatabaseUrl.Parse("rediss://ci:p%40ss@cache.test:6380/2?prefix=shop")!;

        Assert.Equal(("ci", "p@ss", "cache.test", 6380, 2, "shop", true), (url.User, url.Password, url.Host, url.Port, url.Number, url.Prefix, url.IsEncrypted));
    }

    [Theory, Spec("SCALE-023")]
    [InlineData("[hypothesis]\ndatabase_url = \"http://:hunter2@cache.test\"")]
    [InlineData("[hypothesis]\ndatabase_url = \"redis://ci:1/hunter2@cache.test\"")]
    [InlineData("[hypothesis]\ndatabase_url = \"cache.test,password=hunter2\"")]
    [InlineData("[hypothesis]\ndatabase_url = [\"redis://:hunter2@cache.test\"]")]
    [InlineData("[hypothesis]\ndatabase_url = redis://:hunter2@cache.test")]
    [InlineData("[hypothesis]\ndatabase_url = \"redis://:hunter2@cache.test")]
    [InlineData("[hypothesis]\ndatabase_url = \"redis://:\"hunter2\"@cache.test\"")]
    [InlineData("[hypothesis]\ndatabase_uri = \"redis://:hunter2@cache.test\"")]
    [InlineData("[hypothesis]\ndatabase_path = \"redis://:hunter2@cache.test\"")]
    [InlineData("database_url = \"redis://:hunter2@cache.test\"")]
    public void No_error_about_it_has_the_password(string settings)
    {
        using var root = new TempFolder();
        File.WriteAllText(Path.Combine(root.Path, "spec-test.toml"), settings);

        var error = Assert.Throws<ConfigurationException>(() => ResolvedSettings.For(null, ProjectRoot.At(root.Path), _ => null));

        Assert.DoesNotContain("hunter2", error.ToString());
    }

    [Fact, Spec("SCALE-024")]
    public void Without_the_package_the_error_says_how_to_add_it() =>
        Assert.EndsWith("dotnet add package SpecTest.Redis", Assert.Throws<ConfigurationException>(() => RemoteDatabase.At(DatabaseUrl.Parse("redis://127.0.0.1:1")!)).Message);
}
