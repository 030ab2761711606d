package metagen.bridge;

import core.competition.CompetitionParameters;
import core.game.StateObservation;
import core.logging.Logger;
import core.logging.Message;
import core.player.AbstractPlayer;
import core.termination.Termination;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import ontology.Types.ACTIONS;

/** A Java agent of the user's. It is told the competition's times, and is not punished for passing them. */
final class GuestAgent {
    private final String name;
    private final AbstractPlayer agent;

    GuestAgent(String name, StateObservation first, int seed) {
        this.name = name;
        agent = apart(() -> Guest.create(Guest.find(name, AbstractPlayer.class, StateObservation.class), first, CompetitionParameters.INITIALIZATION_TIME));
        agent.setup(null, seed, false);
    }

    ACTIONS act(StateObservation seen) {
        try {
            ACTIONS action = apart(() -> agent.act(seen, Guest.timer(CompetitionParameters.ACTION_TIME)));
            agent.logAction(action);
            return action;
        } catch (RuntimeException | LinkageError | StackOverflowError problem) {
            throw new Failure(name + " threw " + Failure.describe(problem));
        }
    }

    /** The agent's simulations share static state with the real game. Putting it back keeps the play repeatable from its actions. */
    private static <T> T apart(Supplier<T> thinking) {
        boolean canEnd = Termination.canEnd;
        List<Message> messages = new ArrayList<>(Logger.getInstance().getMessages());
        Clock.run();
        try {
            return thinking.get();
        } finally {
            Clock.stop();
            Termination.canEnd = canEnd;
            Logger.getInstance().flushMessages();
            Logger.getInstance().getMessages().addAll(messages);
        }
    }
}
