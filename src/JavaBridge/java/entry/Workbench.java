package metagen.bridge;

import core.game.Game;
import core.game.GameDescription;
import core.game.StateObservation;
import core.logging.Logger;
import core.termination.Termination;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;

/** The loaded game behind a description, to try levels on. Only rules() uses reflection. Closing leaves the game empty, as it was found. */
final class Workbench implements AutoCloseable {
    final GameDescription description;

    private final HashMap<Character, ArrayList<String>> mapping;
    private final boolean wasLogging = Logger.getInstance().active;
    private final boolean couldEnd = Termination.canEnd;

    Workbench(GameDescription description) {
        this.description = description;
        HashMap<Character, ArrayList<String>> chosen = description.getLevelMapping();
        if (Tiles.avatars(description, chosen).isEmpty() && !description.getAvatar().isEmpty()) {
            chosen = new HashMap<>(chosen);
            chosen.put('A', new ArrayList<>(Collections.singleton(description.getAvatar().get(0).name)));
        }
        mapping = chosen;

        // Otherwise testLevel refuses levels over warnings that the competition lets pass.
        description.enableLogger(false);
    }

    /** The game's own, or a copy with a character for the avatar if it has none. */
    HashMap<Character, ArrayList<String>> mapping() {
        return mapping;
    }

    String rules() throws Exception {
        return GameText.of((Game) Hidden.field(GameDescription.class, "currentGame").get(description), mapping);
    }

    /** The level's first state; null unless the framework can build it, with an avatar. */
    StateObservation start(String level) {
        try {
            Termination.canEnd = couldEnd;
            StateObservation state = description.testLevel(level, mapping);
            return state.getAvailableActions(true).isEmpty() ? null : state;
        } catch (RuntimeException refusal) {
            return null;
        }
    }

    @Override
    public void close() {
        try {
            description.testLevel(" ", description.getLevelMapping());
        } catch (RuntimeException noAvatar) {
            // It has cleared the game by then.
        }
        Termination.canEnd = couldEnd;
        description.enableLogger(wasLogging);
    }
}
