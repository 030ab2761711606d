package metagen.bridge;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** Runs the search as a child process. Its side of the protocol, and the description, are in src/EntrySearch of GvgaiMetaGen. */
final class Search {
    private static final String START = "level\t";
    private static final String END = "\tend";
    private static final long LAST_WORDS_MILLIS = 200;

    private Search() {
    }

    /** Each new best level goes to the consumer, on another thread. */
    static void run(String rules, Allowance allowance, Consumer<String> levels) throws IOException, Trouble {
        Process child = start(allowance);
        AtomicReference<String> complaint = new AtomicReference<>();
        Thread output = read(child.getInputStream(), line -> {
            // A child that dies may leave half a line.
            if (line.startsWith(START) && line.endsWith(END)) {
                levels.accept(line.substring(START.length(), line.length() - END.length()).replace('\t', '\n'));
            }
        });
        Thread errors = read(child.getErrorStream(), line -> complaint.compareAndSet(null, line.trim().isEmpty() ? null : line.trim()));
        background(() -> send(rules, child.getOutputStream()));
        try {
            if (!child.waitFor(allowance.limitMillis(), TimeUnit.MILLISECONDS)) {
                throw new Trouble("the search did not end in time and was stopped");
            }
            output.join(Math.max(LAST_WORDS_MILLIS, allowance.limitMillis()));
            if (child.exitValue() != 0) {
                errors.join(LAST_WORDS_MILLIS);
                throw new Trouble("the search ended with status " + child.exitValue() + (complaint.get() == null ? "" : " (" + complaint.get() + ")"));
            }
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new Trouble("the search was interrupted");
        } finally {
            child.destroyForcibly();
        }
    }

    private static Process start(Allowance allowance) throws IOException, Trouble {
        IOException failure = null;
        for (Build build : Build.find()) {
            try {
                ProcessBuilder child = new ProcessBuilder(build.command());
                child.command().add(Long.toString(System.currentTimeMillis() + allowance.searchMillis()));
                child.command().add(Integer.toString(allowance.threads()));
                withoutDiagnostics(child);
                return child.start();
            } catch (IOException notForThisMachine) {
                failure = failure == null ? notForThisMachine : failure;
            }
        }
        throw failure;
    }

    /** Otherwise .NET opens a debugging socket, which a killed process leaves behind. */
    private static void withoutDiagnostics(ProcessBuilder child) {
        try {
            child.environment().put("DOTNET_EnableDiagnostics", "0");
        } catch (SecurityException forbidden) {
            // The search runs as well with the socket.
        }
    }

    /** The stream stays open: its end tells the child that this JVM is gone. */
    private static void send(String rules, OutputStream input) {
        try {
            input.write((rules + "\n").getBytes(StandardCharsets.UTF_8));
            input.flush();
        } catch (IOException childIsGone) {
            // Its exit status says more.
        }
    }

    private static Thread read(InputStream stream, Consumer<String> lines) {
        return background(() -> {
            try (BufferedReader reader = new BufferedReader(new InputStreamReader(stream, StandardCharsets.UTF_8))) {
                for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                    lines.accept(line);
                }
            } catch (IOException childIsGone) {
                // The lines so far stand.
            }
        });
    }

    private static Thread background(Runnable work) {
        Thread thread = new Thread(work, "metagen");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** Why the search did not run to its end, in words for the user. */
    static final class Trouble extends Exception {
        private static final long serialVersionUID = 1;

        Trouble(String message) {
            super(message);
        }
    }
}
