using System.Text;
using VgdlEngine.Language;
using VgdlEngine.Rules;

namespace VgdlEngine.Tests.Language;

internal sealed class FileFormTests
{
    private const string Accented = "wéw\nw€w\n";
    private string _path;

    [SetUp]
    public void MakeFile() => _path = Path.GetTempFileName();

    [TearDown]
    public void RemoveFile() => File.Delete(_path);

    [Test]
    public void EveryEncodingAndLineEndGivesTheSameText(
        [Values("utf-8", "utf-16", "utf-16BE", "utf-32", "utf-32BE", "windows-1252")] string name, [Values] bool marked,
        [Values("\n", "\r\n", "\r")] string lineEnd)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        File.WriteAllBytes(_path, [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Accented.Replace("\n", lineEnd))]);

        Assert.That(TextFile.Read(_path), Is.EqualTo(Accented));
    }

    [TestCase("    ", "\t")]
    [TestCase("    ", " ")]
    [TestCase("\n", " \t\n")]
    [TestCase("\n", "\n\n#\n")]
    [TestCase("\n", " # a remark > x=\n")]
    [TestCase(" > ", "\t>\t")]
    [TestCase("BasicGame", "\uFEFF\n\nBasicGame")]
    public void SpacingChangesNothing(string old, string replacement)
    {
        string text = Sample.Text.Replace(old, replacement, StringComparison.Ordinal);

        Assert.That(Sample.Problems(text), Is.Empty);
        Assert.That(Sample.Play(text, "RR"), Is.EqualTo("win 4 2"));
    }

    [Test]
    public void TabsThatWouldThrowLinesOutOfTheirSectionsAreReadAsAnEditorShowsThem() =>
        Assert.That(Sample.Play(Sample.Text.Replace("        ", "\t"), "RR"), Is.EqualTo("win 4 2"));

    [Test]
    public void WhatIsNoTextFileIsRefused()
    {
        File.WriteAllBytes(_path, [0x89, 0x50, 0x4E, 0x47, 0, 0, 0, 13]);

        Assert.That(() => Game.Read(_path), Throws.TypeOf<VgdlException>().With.Message.EndsWith("this is not a text file"));
        Assert.That(() => Game.Read(_path + ".gone"), Throws.TypeOf<VgdlException>().With.Message.EndsWith("no such file"));
        Assert.That(() => Game.Read(Path.GetTempPath()), Throws.TypeOf<VgdlException>().With.Message.EndsWith("a folder, not a file"));
    }

    [Test]
    public void AFileAboveTheLimitIsRefused()
    {
        File.WriteAllText(_path, new string('#', Limits.FileBytes + 1));

        Assert.That(() => Game.Read(_path), Throws.TypeOf<VgdlException>().With.Message.EndsWith("larger than the limit of 1 MiB"));
    }
}
