package metagen.bridge;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * The line protocol with the parent, whose side is Wire.cs. A message is one line of tab-separated fields, in which
 * tabs, line breaks and percent signs are percent-encoded. Ours begin with a mark, as the JVM may print there too.
 */
final class Wire {
    private static final String MARK = "@metagen";

    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private final BlockingQueue<String> requests = new LinkedBlockingQueue<>();

    /** Reads on a thread of its own, so that the JVM ends with its parent even while a request runs for ever. */
    void listen() {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        Thread listener = new Thread(() -> {
            try {
                in.lines().forEach(requests::add);
            } finally {
                Runtime.getRuntime().halt(0);
            }
        }, "parent");
        listener.setDaemon(true);
        listener.start();
    }

    String[] receive() throws InterruptedException, IOException {
        String[] fields = requests.take().split("\t", -1);
        for (int i = 0; i < fields.length; i++) {
            fields[i] = URLDecoder.decode(fields[i].replace("+", "%2B"), "UTF-8");
        }
        return fields;
    }

    void send(String kind, Object... fields) throws IOException {
        StringBuilder line = new StringBuilder(MARK).append('\t').append(kind);
        for (Object field : fields) {
            String text = String.valueOf(field);
            line.append('\t').append(text.replace("%", "%25").replace("\t", "%09").replace("\n", "%0A").replace("\r", "%0D"));
        }
        out.write(line.append('\n').toString().getBytes(StandardCharsets.UTF_8));
    }
}
