package metagen.bridge;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds the entry's runtime/ folder, which holds the search and the .NET that runs it. */
final class Build {
    static final String PROGRAM = "metagen-search.dll";

    /** How far above the classes the sources can be, as from build/classes/java/main. */
    private static final int LEVELS_UP = 4;

    private static File runnableCopy;

    private Build() {
    }

    static synchronized File find() throws IOException, Search.Trouble {
        if (runnableCopy != null) {
            return runnableCopy;
        }

        File runtime = places().stream().map(place -> new File(place, "runtime")).filter(folder -> new File(folder, PROGRAM).isFile()).findFirst()
            .orElseThrow(() -> new Search.Trouble("the entry's runtime/ folder was not found; set METAGEN_HOME to the unzipped metagen folder"))
            .getAbsoluteFile();
        File launcher = launcher(runtime);
        if (!launcher.isFile()) {
            throw new Search.Trouble(launcher + " is missing; the entry may have been built for another operating system");
        }

        // Many unzip programs drop the run bit, and the folder may not be ours to change.
        if (!launcher.canExecute() && !(launcher.setExecutable(true, false) && launcher.canExecute())) {
            runnableCopy = copy(runtime.toPath());
            return runnableCopy;
        }
        return runtime;
    }

    static File launcher(File runtime) {
        return new File(runtime, File.separatorChar == '\\' ? "dotnet.exe" : "dotnet");
    }

    private static List<File> places() {
        List<File> places = new ArrayList<>();
        String home = System.getenv().getOrDefault("METAGEN_HOME", "");
        if (!home.isEmpty()) {
            places.add(new File(home));
            places.add(new File(home, "metagen"));
            return places;
        }

        List<File> roots = new ArrayList<>();
        for (File folder = classes(); folder != null && roots.size() <= LEVELS_UP; folder = folder.getParentFile()) {
            roots.add(folder);
        }
        for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator)) {
            roots.add(new File(entry).getAbsoluteFile());
        }
        roots.add(new File("."));
        for (File root : roots) {
            places.add(new File(root, "metagen"));
            places.add(new File(root, "src/metagen"));
        }
        return places;
    }

    /** The folder or jar that this class came from; null if its loader does not tell. */
    private static File classes() {
        CodeSource source = Build.class.getProtectionDomain().getCodeSource();
        try {
            return source == null || source.getLocation() == null ? null : new File(source.getLocation().toURI());
        } catch (URISyntaxException | IllegalArgumentException notAFile) {
            return null;
        }
    }

    private static File copy(Path runtime) throws IOException {
        Path scratch = Files.createTempDirectory("metagen");
        scratch.toFile().deleteOnExit();
        Path copy = scratch.resolve("runtime");
        try (Stream<Path> files = Files.walk(runtime)) {
            for (Path file : (Iterable<Path>) files::iterator) {
                File target = Files.copy(file, copy.resolve(runtime.relativize(file))).toFile();
                target.setWritable(true);
                target.deleteOnExit();
            }
        }
        launcher(copy.toFile()).setExecutable(true);
        return copy.toFile();
    }
}
