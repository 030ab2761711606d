package metagen.bridge;

import core.game.Game;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import javax.imageio.ImageIO;

/**
 * Answers the requests of GvgaiJvm.cs, one at a time: any number of "tick" messages, then "done" with the result or
 * "failed" with a sentence.
 */
public final class Host {
    private final Wire wire = new Wire();

    public static void main(String[] arguments) throws Exception {
        new Host().serve();
    }

    private void serve() throws Exception {
        wire.listen();
        System.setIn(new ByteArrayInputStream(new byte[0]));
        System.setOut(new PrintStream(new OutputStream() {
            @Override
            public void write(int chatter) {
            }
        }));
        ImageIO.setUseCache(false);
        Clock.takeOver();
        wire.send("done");
        while (true) {
            String[] request = wire.receive();
            try {
                wire.send("done", answer(request));
            } catch (Throwable problem) {
                wire.send("failed", Failure.describe(problem));
            }
        }
    }

    private Object[] answer(String[] request) throws Exception {
        switch (request[0]) {
            case "replay":
            case "trace":
                return replay(request, request[0].equals("trace"));
            case "agent":
                return agent(request);
            case "speed":
                return speed(request);
            case "generator":
                return new Object[] {GuestGenerator.find(request[1])};
            case "generate":
                return GuestGenerator.generate(Framework.parse(request[1]), request[2], Long.parseLong(request[3]));
            case "rules":
                Game game = Framework.parse(request[1]);
                return new Object[] {GameText.of(game, game.getCharMapping())};
            default:
                throw new Failure("the request '" + request[0] + "' is unknown");
        }
    }

    // Requests that play a level go on with the game, the rows, the level's own mapping and the seed.
    private static Game stage(String[] request) throws Exception {
        return Framework.load(request[1], request[2], request[3], seed(request));
    }

    private static int seed(String[] request) {
        return Integer.parseInt(request[4]);
    }

    private Object[] replay(String[] request, boolean traced) throws IOException {
        String letters = request[5];
        Match match = new Match();
        try {
            match.start(stage(request), seed(request), seen -> Match.action(letters.charAt(match.ticks())));
            report(match, traced);
            while (!match.isOver() && match.ticks() < letters.length()) {
                match.step();
                report(match, traced);
            }
            return match.result();
        } catch (IOException problem) {
            throw problem;
        } catch (Throwable problem) {
            return match.breakdown(problem);
        }
    }

    private static Object[] speed(String[] request) throws Exception {
        Game game = stage(request);
        String opening = request[5];
        if (!opening.isEmpty()) {
            Match match = new Match();
            match.start(game, seed(request), seen -> Match.action(opening.charAt(match.ticks())));
            while (match.ticks() < opening.length()) {
                match.step();
            }
            // The game loop copies the game for its player only at the start of a tick.
            game.initForwardModel();
            Clock.run();
        }
        return new Object[] {Rollouts.stepsPerSecond(game.getObservation(), seed(request), Long.parseLong(request[6]))};
    }

    private Object[] agent(String[] request) throws Exception {
        Game game = stage(request);
        GuestAgent agent = new GuestAgent(request[5], game.getObservation(), seed(request));
        Match match = new Match();
        match.start(game, seed(request), agent::act);
        try {
            while (!match.isOver()) {
                match.step();
                report(match, false);
            }
            return match.result();
        } catch (Throwable problem) {
            return match.breakdown(problem);
        }
    }

    // Even an empty message shows the parent that the play goes on.
    private void report(Match match, boolean traced) throws IOException, ReflectiveOperationException {
        wire.send("tick", traced ? match.describe() : "");
    }
}
