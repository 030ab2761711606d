import { api, pause, playOf } from "./api.js";
import { figures, thumbnail } from "./cards.js";
import { byId, element } from "./dom.js";
import { change } from "./drafting.js";
import { Marks } from "./marks.js";
import { sameRows } from "./work.js";

// The row of winnable levels that the designer would make of the one being edited. The benchmark `editor` asks in the same way.
const LABELS = { repair: "Repaired", vary: "Varied", redesign: "Redesigned", improve: "Improved", easier: "Easier", harder: "Harder" };
const SETTLING_MS = 200;
const SECONDS = 0.7;
const AT_ONCE = 2;
const MOST_REMEMBERED = 30;

// The answers for recent versions of the level, so that undoing a suggestion brings the others back.
const remembered = new Map();

function offer(kind, made, { rows }, painter) {
  const picture = thumbnail(painter, made.rows, `${LABELS[kind]} level`);
  if (kind !== "redesign") new Marks(picture, made.rows).changes(rows);
  const onclick = () => change({ rows: made.rows, solution: playOf(made.solution) });
  const button =
    element("button", { className: "suggestion", onclick }, picture, element("strong", {}, LABELS[kind]),
      element("span", { className: "hint" }, figures(made.review).replace(", ", "\n")));
  button.dataset.change = kind;
  return button;
}

function say(state, words) {
  byId("suggestions").dataset.state = state;
  byId("suggestions-status").textContent = words;
}

export function withdrawSuggestions(words = "Thinking…") {
  byId("suggestions").replaceChildren();
  say("waiting", words);
}

// `isWon` is the critic's first answer, and `anew` asks again although there are answers.
export async function suggest(level, rules, isWon, signal, anew = false) {
  const { rows, pins } = level;
  const key = JSON.stringify([rules.digest, rows, pins]);
  const answers = (!anew && remembered.get(key)) || new Map();
  remembered.delete(key);
  remembered.set(key, answers);
  if (remembered.size > MOST_REMEMBERED) remembered.delete(remembered.keys().next().value);

  const shown = [];
  const show = (kind, { level: made, shortfalls }) => {
    if (!made || shortfalls.length || shown.some(other => sameRows(other, made.rows))) return;
    shown.push(made.rows);
    byId("suggestions").append(offer(kind, made, { rows }, rules.painter));
  };
  withdrawSuggestions();
  answers.forEach((answer, kind) => show(kind, answer));
  const waiting = (isWon ? ["vary", "redesign", "improve", "easier", "harder"] : ["repair", "redesign", "improve"]).filter(kind => !answers.has(kind));
  const work = async () => {
    await pause(SETTLING_MS);
    for (let kind; (kind = waiting.shift());) {
      const answer = await api("suggestions", { game: rules.text, from: rows, keep: pins, solution: level.solution, change: kind, seconds: SECONDS }, signal);
      answers.set(kind, answer);
      signal.throwIfAborted();
      show(kind, answer);
    }
  };
  try {
    await Promise.all(Array.from({ length: AT_ONCE }, work));
    const reason = [...answers.values()].flatMap(answer => answer.shortfalls)[0] ?? "No winnable level was found in the time. Generate can search for longer.";
    say("done", shown.length ? "Click one to take it. Undo brings yours back." : reason);
  } catch (problem) {
    waiting.length = 0;
    if (!signal.aborted) say("refused", problem.message);
  }
}
