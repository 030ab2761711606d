import { api } from "./api.js";
import { Painter } from "./painter.js";
import { digest, work } from "./work.js";

// What the service has said, which need not be stored.
export const studio = {
  setup: null,
  /** The open game's rules, as last checked. */
  rules: null,
};

// A text that the service turns away is a game with an error, or a stored one could keep the page from opening.
function asProblem(refusal) {
  if (!refusal.status || refusal.status === 503) throw refusal;
  return { ok: false, problems: [{ file: "game", line: 0, severity: "error", message: refusal.message }] };
}

// A game's text with what the service makes of it: { text, digest, ok, problems, convertible, guide, painter }. It has no painter if it cannot be played.
export async function rulesOf(text) {
  const { ok, problems, guide, looks, convertible } = await api("check", { game: text }).catch(asProblem);
  return { text, digest: digest(text), ok, problems, convertible, guide, painter: looks && await Painter.of(looks) };
}

// Brings `studio.rules` up to date with the open game, which may change meanwhile.
export async function checkRules() {
  while (studio.rules?.text !== work.game.text) {
    const rules = await rulesOf(work.game.text);
    if (rules.text === work.game.text) studio.rules = rules;
  }
}

export const BROKEN = "The game has errors. Fix them in the Game view first.";
