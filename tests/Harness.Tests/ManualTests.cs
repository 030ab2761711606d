using System.Text.RegularExpressions;

namespace Harness.Tests;

/// <summary>Holds the manual's links to the files and headings that exist.</summary>
internal sealed partial class ManualTests
{
    private static readonly string[] Docs = Directory.GetFiles(Path.Combine(Outside.Repository, "docs"), "*.md");

    [Test]
    public void EveryLinkLeadsSomewhere()
    {
        IEnumerable<string> broken =
            from page in Docs.Concat(Directory.GetFiles(Outside.Repository, "*.md"))
            from link in LinksOf(page)
            where !Path.Exists(link.File) || (link.Heading.Length > 0 && !Headings(link.File).Contains(link.Heading))
            select $"{Path.GetFileName(page)}: {link}";

        Assert.That(broken, Is.Empty);
    }

    [Test]
    public void TheReadmeLinksEveryPage() =>
        Assert.That(Docs.Except(LinksOf(Path.Combine(Outside.Repository, "README.md")).Select(link => link.File)), Is.Empty);

    private static IEnumerable<(string File, string Heading)> LinksOf(string page) =>
        from link in Link().Matches(File.ReadAllText(page))
        let target = link.Groups["file"].Value
        select (target.Length == 0 ? page : Path.GetFullPath(target, Path.GetDirectoryName(page)), link.Groups["heading"].Value);

    /// <summary>As GitHub writes them in links.</summary>
    private static IEnumerable<string> Headings(string page) =>
        from line in File.ReadLines(page)
        where line.StartsWith('#')
        select string.Concat(line.TrimStart('#', ' ').ToLowerInvariant().Replace(' ', '-').Where(c => char.IsLetterOrDigit(c) || c == '-'));

    [GeneratedRegex(@"\]\((?<file>[\w./-]*)(#(?<heading>[\w-]+))?\)")]
    private static partial Regex Link();
}
