package metagen.bridge;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One build of the search in the entry's runtime/ folder. That is either a folder named after a platform, such as win-x64,
 * with a program in it, or runtime/ itself, with a dotnet that runs an assembly.
 */
final class Build {
    private static final String ASSEMBLY = "metagen-search.dll";
    private static final String SUFFIX = File.separatorChar == '\\' ? ".exe" : "";

    /** How far above the classes the sources can be, as from build/classes/java/main. */
    private static final int LEVELS_UP = 4;

    private static final Map<File, File> RUNNABLE_COPIES = new HashMap<>();

    private final File folder;
    private final boolean hasDotnet;

    private Build(File folder, boolean hasDotnet) {
        this.folder = folder;
        this.hasDotnet = hasDotnet;
    }

    /** The package that this file was compiled in, whatever it was written as. */
    static String packageName() {
        String name = Build.class.getName();
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }

    /** The builds for this operating system. Those for another processor come last, as they may run under emulation. */
    static List<Build> find() throws Search.Trouble {
        File runtime = places().stream().map(place -> new File(place, "runtime").getAbsoluteFile()).filter(folder -> !in(folder).isEmpty()).findFirst()
            .orElseThrow(() -> new Search.Trouble("the entry's runtime/ folder was not found; set METAGEN_HOME to the unzipped " + packageName() + " folder"));
        List<Build> builds = in(runtime);
        builds.removeIf(build -> !build.launcher(build.folder).isFile() || !(build.hasDotnet || build.folder.getName().startsWith(system() + "-")));
        builds.sort(Comparator.comparing(build -> !build.folder.getName().endsWith("-" + processor())));
        if (builds.isEmpty()) {
            throw new Search.Trouble(runtime + " has no build for " + system() + "-" + processor());
        }
        return builds;
    }

    /** The start of the command that runs the search. */
    List<String> command() throws IOException {
        File home = runnableFolder();
        List<String> command = new ArrayList<>();
        command.add(launcher(home).getPath());
        if (hasDotnet) {
            command.add(new File(home, ASSEMBLY).getPath());
        }
        return command;
    }

    private File launcher(File home) {
        return new File(home, (hasDotnet ? "dotnet" : "metagen-entry") + SUFFIX);
    }

    /** Many unzip programs drop the run bit, and the folder may not be ours to change. */
    private File runnableFolder() throws IOException {
        File launcher = launcher(folder);
        if (launcher.canExecute() || (launcher.setExecutable(true, false) && launcher.canExecute())) {
            return folder;
        }
        synchronized (RUNNABLE_COPIES) {
            if (!RUNNABLE_COPIES.containsKey(folder)) {
                File copy = temporaryCopy(folder.toPath());
                launcher(copy).setExecutable(true);
                RUNNABLE_COPIES.put(folder, copy);
            }
            return RUNNABLE_COPIES.get(folder);
        }
    }

    private static List<Build> in(File runtime) {
        List<Build> builds = new ArrayList<>();
        File[] platforms = runtime.listFiles(file -> file.getName().matches("(linux|osx|win)-.+"));
        Arrays.stream(platforms == null ? new File[0] : platforms).sorted(Comparator.comparing(file -> file.getName().length()))
            .forEach(platform -> builds.add(new Build(platform, false)));
        if (new File(runtime, ASSEMBLY).isFile()) {
            builds.add(new Build(runtime, true));
        }
        return builds;
    }

    private static String system() {
        String name = Settings.property("os.name").toLowerCase(Locale.ROOT);
        return name.startsWith("windows") ? "win" : name.startsWith("mac") ? "osx" : name;
    }

    private static String processor() {
        String name = Settings.property("os.arch");
        return name.equals("amd64") || name.equals("x86_64") ? "x64" : name.equals("aarch64") ? "arm64" : name;
    }

    private static List<File> places() {
        String own = packageName().replace('.', '/');
        String home = Settings.variable("METAGEN_HOME");
        if (!home.isEmpty()) {
            return Arrays.asList(new File(home), new File(home, own));
        }

        List<File> roots = new ArrayList<>();
        for (File folder = classes(); folder != null && roots.size() <= LEVELS_UP; folder = folder.getParentFile()) {
            roots.add(folder);
        }
        for (String entry : Settings.property("java.class.path").split(File.pathSeparator)) {
            roots.add(new File(entry).getAbsoluteFile());
        }
        roots.add(new File("."));
        List<File> places = new ArrayList<>();
        for (File root : roots) {
            places.add(new File(root, own));
            places.add(new File(root, "src/" + own));
        }
        return places;
    }

    /** The folder or jar that this class came from; null if its loader does not tell, or may not. */
    private static File classes() {
        try {
            CodeSource source = Build.class.getProtectionDomain().getCodeSource();
            return source == null || source.getLocation() == null ? null : new File(source.getLocation().toURI());
        } catch (URISyntaxException | IllegalArgumentException | SecurityException unknown) {
            return null;
        }
    }

    private static File temporaryCopy(Path folder) throws IOException {
        Path scratch = Files.createTempDirectory("metagen");
        scratch.toFile().deleteOnExit();
        Path copy = scratch.resolve("runtime");
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : (Iterable<Path>) files::iterator) {
                File target = Files.copy(file, copy.resolve(folder.relativize(file))).toFile();
                target.setWritable(true);
                target.deleteOnExit();
            }
        }
        return copy.toFile();
    }
}
