package metagen.bridge;

import core.game.StateObservation;
import core.player.AbstractPlayer;
import ontology.Types;
import tools.ElapsedCpuTimer;

/** A room, and how the framework's own agents fared in it, on its forward model. */
final class Trial {
    /** From the worst to the best: the order counts. */
    enum Verdict { REFUSED, OVER_AT_ONCE, NOT_WON, WON_BY_WAITING, WON }

    /** The agents, the cheapest first. The first one's win shows only that the level asks nothing. */
    private static final String[] AGENTS = {"doNothing", "sampleonesteplookahead", "olets"};

    /** OLETS keeps 5 ms in hand, so it thinks for about 4. */
    private static final long THINKING_MILLIS = 10;

    /** A longer win is worth no more. */
    private static final int ENOUGH_TICKS = 60;

    final Room room;
    Verdict verdict = Verdict.REFUSED;

    /** The agent that won; null if none did. */
    String winner;

    private int ticks;
    private double score;

    /** Each agent plays for at most the horizon, in ticks, and stops when the allowance is used up. */
    Trial(Room room, Workbench bench, int horizon, Allowance allowance) {
        this.room = room;
        for (int agent = 0; agent < AGENTS.length && winner == null && verdict != Verdict.OVER_AT_ONCE; agent++) {
            StateObservation state = bench.start(room.toString());
            if (state == null) {
                return;
            }
            verdict = Verdict.NOT_WON;
            try {
                judge(agent, state, play(agent(agent, state), state, horizon, allowance));
            } catch (RuntimeException | LinkageError | StackOverflowError breakdown) {
                // The framework throws in some games, and another version may lack an agent. The others still play.
            }
        }
    }

    boolean isAsGoodAs(Trial other) {
        return verdict != other.verdict ? verdict.compareTo(other.verdict) > 0 : worth() >= other.worth();
    }

    boolean isPromising() {
        return winner != null || score > 0;
    }

    /** Of a won room: more kinds of piece, a longer win, and last a larger room. Of another: the best score, and then a smaller room. */
    private double worth() {
        double size = room.area() / 100.0;
        return winner == null ? score - size / 10 : room.kinds() + 2.0 * Math.min(ticks, ENOUGH_TICKS) / ENOUGH_TICKS + size;
    }

    private void judge(int agent, StateObservation last, int played) {
        score = Math.max(score, last.getGameScore());
        if (agent == 0 && last.isGameOver() && played <= 1) {
            verdict = Verdict.OVER_AT_ONCE;
        } else if (last.getGameWinner() == Types.WINNER.PLAYER_WINS) {
            verdict = agent == 0 ? Verdict.WON_BY_WAITING : Verdict.WON;
            winner = AGENTS[agent];
            ticks = played;
        }
    }

    private static AbstractPlayer agent(int number, StateObservation first) {
        return number == 0 ? new tracks.singlePlayer.simple.doNothing.Agent(first, timer())
            : number == 1 ? new tracks.singlePlayer.simple.sampleonesteplookahead.Agent(first, timer())
            : new tracks.singlePlayer.advanced.olets.Agent(first, timer());
    }

    private static int play(AbstractPlayer agent, StateObservation state, int horizon, Allowance allowance) {
        int played = 0;
        while (played < horizon && !state.isGameOver() && (played == 0 || allowance.searchMillis() > 0)) {
            state.advance(agent.act(state.copy(), timer()));
            played++;
        }
        return played;
    }

    private static ElapsedCpuTimer timer() {
        ElapsedCpuTimer timer = new ElapsedCpuTimer();
        timer.setMaxTimeMillis(THINKING_MILLIS);
        return timer;
    }
}
