namespace TestSupport;

/// <summary>Material that is not part of the project. A test that asks for a missing piece is skipped, with the reason.</summary>
internal static class Outside
{
    /// <summary>The reference folder, with <c>gvgai/</c> (the corpus) and <c>reference/</c> (recorded episodes).</summary>
    public static string Shared => Folder("METAGEN_SHARED", "the reference folder that holds gvgai/ and reference/");

    /// <summary>The folder of a GVGAI checkout, the one with <c>sprites/</c>.</summary>
    public static string GvgaiHome => Folder("GVGAI_HOME", "a GVGAI checkout");

    /// <summary>The compiled classes of that checkout.</summary>
    public static string GvgaiClasses => Folder("GVGAI_CLASSES", "the compiled classes of GVGAI");

    /// <summary>The Chromium browser. Its tests take minutes, so they have to be asked for.</summary>
    public static string Chromium
    {
        get
        {
            string program = Environment.GetEnvironmentVariable("METAGEN_CHROMIUM");
            if (!File.Exists(program))
            {
                Assert.Ignore("Set METAGEN_CHROMIUM to the path of Chromium or Chrome.");
            }

            return program;
        }
    }

    /// <summary>The root of this repository.</summary>
    public static string Repository
    {
        get
        {
            var folder = new DirectoryInfo(AppContext.BaseDirectory);
            while (!File.Exists(Path.Combine(folder.FullName, "GvgaiMetaGen.sln")))
            {
                folder = folder.Parent;
            }

            return folder.FullName;
        }
    }

    /// <summary>A file of the corpus's grid games, such as <c>zelda</c> or <c>zelda_lvl0</c>.</summary>
    public static string GridFile(string name) => Path.Combine(Shared, "gvgai", "gridphysics", name + ".txt");

    private static string Folder(string variable, string meaning)
    {
        string path = Environment.GetEnvironmentVariable(variable);
        if (!Directory.Exists(path))
        {
            Assert.Ignore($"Set {variable} to {meaning}.");
        }

        return path;
    }
}
