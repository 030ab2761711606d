import { api } from "./api.js";
import { critique, verdictOf } from "./checks.js";
import { work } from "./work.js";

// Designs the two levels that may come next while one is played: a harder one for a win, and an easier one for a loss.
const SECONDS = 3;
const LEAST_STEP = 0.02;
const MOST_STEP = 0.3;

// The difficulty that is taken for a level that nobody has won, and for the one before the first.
const UNWON = 0.9;
const BEFORE_FIRST = 0;

export class Endless {
  #designing = new AbortController();

  // `level` is the one being played, if there is one.
  constructor(rules, level) {
    this.rules = rules;
    this.difficulty = this.#measure(level);
    this.harder = this.#design(now => [Math.min(now + LEAST_STEP, 1 - 2 * LEAST_STEP), Math.min(1, now + MOST_STEP)]);
    this.easier = level && this.#design(now => [Math.max(0, now - MOST_STEP), Math.max(now - LEAST_STEP, 2 * LEAST_STEP)]);
  }

  stop() {
    this.#designing.abort();
  }

  // Adds the next level to the game's own, and says how it compares.
  async next(hasWon) {
    const [before, { level: made }] = await Promise.all([this.difficulty, hasWon ? this.harder : this.easier]);
    this.#designing.signal.throwIfAborted();
    if (!made) throw new Error("The designer found no winnable level in the time. Generate can search for longer.");
    const { difficulty } = made.review;
    const wanted = hasWon ? "harder" : "easier";
    const words = before === BEFORE_FIRST
      ? ""
      : (hasWon ? difficulty > before : difficulty < before) ? `, ${wanted} than the last` : `; no ${wanted} one was found`;
    return { level: work.keep(work.game, made, this.rules.digest, "Endless"), words: `Difficulty ${difficulty.toFixed(2)}${words}.` };
  }

  async #measure(level) {
    if (!level) return BEFORE_FIRST;
    const verdict = verdictOf(level, this.rules) ?? (await critique(level, this.rules, { quick: true, signal: this.#designing.signal })).critique;
    return verdict.difficulty ?? UNWON;
  }

  // A failure matters only once that level is wanted.
  #design(rangeAfter) {
    const designed = this.difficulty.then(rangeAfter).then(([leastDifficulty, mostDifficulty]) =>
      api("suggestions", { game: this.rules.text, leastDifficulty, mostDifficulty, seconds: SECONDS }, this.#designing.signal));
    designed.catch(() => { });
    return designed;
  }
}
