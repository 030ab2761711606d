import core.game.Game;
import core.game.StateObservation;
import core.player.AbstractPlayer;
import core.vgdl.VGDLFactory;
import java.io.*;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.util.*;
import ontology.Types;
import tools.ElapsedCpuTimer;

/**
 * Records plays through Probe, each as if in a new JVM, and keeps the ticks before an exception.
 * A request is a line GAME_FILE, LEVEL_FILE, SEED, ACTIONS with tabs between; the answer is DIGESTS, LAST_STATE, EXCEPTION.
 * The request "names" lists the registered classes, effects and terminations.
 */
public class Recorder {
    /** Hears the framework say that its action clock ran out, which replaces the action and spoils the recording. */
    static class Listener extends PrintStream {
        boolean late;

        Listener() { super(OutputStream.nullOutputStream()); }

        @Override
        public void println(String line) { late |= line != null && (line.startsWith("Overspent") || line.startsWith("Too long")); }
    }

    public static void main(String[] args) throws Exception {
        PrintStream answers = System.out;
        Listener listener = new Listener();
        System.setOut(listener);
        System.setErr(listener);
        javax.imageio.ImageIO.setUseCache(false);
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String request; (request = requests.readLine()) != null; answers.flush()) {
            String answer;
            int tries = 0;
            do {
                listener.late = false;
                answer = request.equals("names") ? names() : play(request.split("\t", -1));
            } while (listener.late && ++tries < 5);
            answers.println(answer);
        }
        System.exit(0);
    }

    static String names() {
        VGDLFactory.GetInstance().init();
        return String.join(" ", VGDLFactory.registeredSprites.keySet()) + " " + String.join(" ", VGDLFactory.registeredEffects.keySet())
            + " " + String.join(" ", VGDLFactory.registeredTerminations.keySet());
    }

    static String play(String[] request) throws Exception {
        set(core.termination.Termination.class, "canEnd", true);
        set(tools.pathfinder.PathFinder.class, "x_arrNeig", null);
        StringJoiner digests = new StringJoiner(" ");
        String last = "", thrown = "";
        try {
            int seed = Integer.parseInt(request[2]);
            Game game = Probe.load(request[0], request[1], seed);
            Types.ACTIONS[] next = new Types.ACTIONS[1];
            Probe.start(game, new AbstractPlayer() {
                public Types.ACTIONS act(StateObservation state, ElapsedCpuTimer timer) { return next[0]; }
            }, seed);
            digests.add(Probe.digest(last = Probe.state(game)));
            for (int tick = 0; tick < request[3].length() && last.startsWith("running"); tick++) {
                next[0] = Probe.ACTIONS[Probe.LETTERS.indexOf(request[3].charAt(tick))];
                Probe.cycle(game);
                digests.add(Probe.digest(last = Probe.state(game)));
            }
        } catch (Throwable problem) {
            while (problem.getCause() != null) problem = problem.getCause();
            StackTraceElement source = Arrays.stream(problem.getStackTrace()).filter(at -> !at.getClassName().startsWith("java")).findFirst().get();
            thrown = problem.getClass().getSimpleName() + " in " + source.getFileName().replace("java", source.getMethodName());
        }
        return digests + "\t" + last + "\t" + thrown;
    }

    static void set(Class<?> owner, String name, Object value) throws Exception {
        Field field = owner.getDeclaredField(name);
        field.setAccessible(true);
        field.set(null, value);
    }
}
