package metagen.bridge;

import core.game.Game;
import core.vgdl.VGDLRegistry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import ontology.effects.Effect;
import ontology.effects.TimeEffect;
import tools.Pair;

/** The InteractionSet of a loaded game, in an order that makes the effects fire as they do there. */
final class InteractionLines {
    private final List<String> lines = new ArrayList<>();

    private InteractionLines() {
    }

    static List<String> of(Game game) throws Exception {
        InteractionLines set = new InteractionLines();
        set.addTimers(game);
        set.addEdges(game);
        set.addCollisions(game);
        return set.lines;
    }

    private static String name(int type) {
        return VGDLRegistry.GetInstance().getRegisteredSpriteKey(type);
    }

    /** Of timers that are due together, the framework's queue holds the last declared first. */
    private void addTimers(Game game) throws Exception {
        for (Object entry : ((NavigableSet<?>) Hidden.field(Game.class, "timeEffects").get(game)).descendingSet()) {
            TimeEffect timer = (TimeEffect) entry;
            lines.add(Statements.rule((timer.itype < 0 ? "TIME" : name(timer.itype)) + " TIME", timer));
        }
    }

    /** A sprite is listed once for each of its rules. */
    private void addEdges(Game game) throws Exception {
        Map<Integer, Integer> seen = new HashMap<>();
        for (int type : game.getDefinedEosEffects()) {
            if (type >= 0) {
                lines.add(Statements.rule(name(type) + " EOS", game.getEosEffects(type).get(seen.merge(type, 1, Integer::sum) - 1)));
            }
        }
    }

    /**
     * Pairs fire in the order of their first lines, and a pair's effects in the order of theirs. A line with several
     * partners is one effect whose memory they share, so it has to stay one line, in a place that suits all its pairs.
     */
    private void addCollisions(Game game) throws Exception {
        List<Meeting> meetings = new ArrayList<>();
        for (Pair<Integer, Integer> pair : game.getDefinedEffects()) {
            meetings.add(new Meeting(pair.first, pair.second, game.getCollisionEffects(pair.first, pair.second)));
        }

        meetings.removeIf(meeting -> meeting.unwritten.isEmpty());
        while (!meetings.isEmpty()) {
            write(next(meetings), meetings);
            meetings.removeIf(meeting -> meeting.unwritten.isEmpty());
        }
    }

    private static Effect next(List<Meeting> meetings) {
        return meetings.stream().map(meeting -> meeting.unwritten.get(0)).filter(effect -> fits(effect, meetings)).findFirst()
            .orElse(meetings.get(0).unwritten.get(0));
    }

    private static boolean fits(Effect effect, List<Meeting> meetings) {
        boolean skippedNewPair = false;
        for (Meeting meeting : meetings) {
            int position = meeting.unwritten.indexOf(effect);
            if (position > 0 || (position == 0 && skippedNewPair)) {
                return false;
            }
            skippedNewPair |= position < 0 && !meeting.begun;
        }
        return true;
    }

    private void write(Effect effect, List<Meeting> meetings) throws Exception {
        List<String> sprites = new ArrayList<>();
        for (Meeting meeting : meetings) {
            int mentions = Collections.frequency(meeting.unwritten, effect) / Math.max(1, effect.repeat);
            if (meeting.unwritten.removeIf(other -> other == effect)) {
                if (sprites.isEmpty()) {
                    sprites.add(name(meeting.subject));
                }
                sprites.addAll(Collections.nCopies(mentions, name(meeting.partner)));
                meeting.begun = true;
            }
        }
        lines.add(Statements.rule(String.join(" ", sprites), effect));
    }

    /** A pair of sprite types, with those of its effects that have no line yet. */
    private static final class Meeting {
        final int subject;
        final int partner;
        final List<Effect> unwritten;
        boolean begun;

        Meeting(int subject, int partner, List<Effect> effects) {
            this.subject = subject;
            this.partner = partner;
            unwritten = new ArrayList<>(effects);
        }
    }
}
