import { api } from "./api.js";
import { byId, element } from "./dom.js";

const FACTORS = { win: "Win lead", score: "Score lead", danger: "Danger", dangerRate: "Danger rate", interaction: "Interactions", uniqueInteraction: "Kinds of interaction", length: "Length" };
const figure = value => `${+value.toFixed(2)}`.replace("-", "−");

// Play-tests the level being edited, and shows whether it can be won and how its factors have moved.
export class Verdict {
  #testing = null;
  #baseline = null;
  #known = null;

  constructor(game, level) {
    this.game = game;
    this.#known = level.solution;
    this.#baseline = this.#test(level.rows).catch(() => null);
  }

  cancel() {
    this.#testing?.abort();
  }

  // Resolves to the level's solution, or null. Rejects with an AbortError if a later edit overtakes it.
  async judge(rows, agentSteps) {
    this.cancel();
    const { signal } = this.#testing = new AbortController();
    this.#say("testing", "hint", "Testing…");
    byId("factors").classList.add("stale");
    try {
      const [test, baseline] = await Promise.all([this.#test(rows, agentSteps, signal), this.#baseline]);
      signal.throwIfAborted();
      this.#known = test.solution ?? this.#known;
      if (test.solvable) this.#say("yes", "good", `Winnable, in ${test.solution.actions.length} ticks.`);
      else this.#say("no", "error", test.fault ?? "Not winnable, as far as the expert can tell.");
      this.#tabulate(test.factors, baseline?.factors);
      return test.solution;
    } catch (problem) {
      if (signal.aborted) throw signal.reason;
      this.#say("broken", "error", problem.message);
      return null;
    }
  }

  #test(rows, agentSteps, signal) {
    return api("evaluations", { game: this.game.text, rows, agentSteps, solution: this.#known && { seed: this.#known.seed, actions: this.#known.actions } }, signal);
  }

  #say(state, className, textContent) {
    Object.assign(byId("winnable"), { className, textContent }).dataset.state = state;
    byId("try-harder").hidden = state !== "no";
  }

  #tabulate(factors, before) {
    byId("factors").classList.remove("stale");
    byId("factors").replaceChildren(...Object.entries(FACTORS).map(([key, name]) => {
      const change = before ? +(factors[key] - before[key]).toFixed(2) : 0;
      return element("tr", {},
        element("th", { scope: "row" }, name),
        element("td", {}, figure(factors[key])),
        element("td", { className: change > 0 ? "good" : "error" }, change ? `${change > 0 ? "+" : ""}${figure(change)}` : ""));
    }));
  }
}
