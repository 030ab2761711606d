import { byId, complain } from "./dom.js";
import { levelDownloads } from "./downloads.js";
import { blankLevel, change, redo, resized, undo } from "./drafting.js";
import { easel } from "./easel.js";
import { showFactors } from "./factors.js";
import { palette, PIN } from "./palette.js";
import { BROKEN, studio } from "./studio.js";
import { suggest, withdrawSuggestions } from "./suggestions.js";
import { judge } from "./verdict.js";
import { work } from "./work.js";

const section = byId("easel").closest("section");

// The questions to the service that are open, by what they are about, and the version of the level that they are for.
const asking = new Map();
let asked = {};
let isWon = null;

// Asks anew, and gives up the last question of that kind.
function ask(kind, question) {
  asking.get(kind)?.abort();
  asking.set(kind, new AbortController());
  question?.(asking.get(kind).signal)?.catch(complain);
}

function askForSuggestions(anew = false) {
  withdrawSuggestions(studio.rules.ok ? undefined : BROKEN);
  ask("suggestions", signal => isWon !== null && studio.rules.ok ? suggest(work.level, studio.rules, isWon, signal, anew) : null);
}

const askForFactors = () => ask("factors", signal => byId("paper").open ? showFactors(work.level, studio.rules, signal) : null);

function askTheCritic() {
  isWon = null;
  easel.mark(null);
  askForSuggestions();
  askForFactors();
  ask("critique", signal => judge(work.level, studio.rules, signal, (answer, isFirst) => {
    const won = Boolean(answer?.solution);
    easel.mark(answer);
    if (!isFirst && won === isWon) return;
    isWon = won;
    askForSuggestions();
  }));
}

function resize() {
  const { level } = work;
  const side = (id, now) => Math.max(2, Math.min(studio.setup.limits.side, Math.round(byId(id).valueAsNumber) || now));
  change(resized(level, side("edit-width", level.rows[0].length), side("edit-height", level.rows.length), studio.rules.painter.floor));
}

function onKey(event) {
  if (section.hidden || event.target.matches("input[type=number]") || event.altKey) return;
  const key = event.key.toLowerCase();
  const act = event.ctrlKey || event.metaKey ? { z: event.shiftKey ? redo : undo, y: redo }[key]
    : key === "p" ? () => palette.choose(PIN)
    : /^[1-9]$/.test(key) ? () => palette.chooseNumber(Number(key))
    : null;
  if (!act) return;
  event.preventDefault();
  act();
}

export const editView = {
  start() {
    easel.start();
    byId("edit-width").onchange = byId("edit-height").onchange = resize;
    byId("undo").onclick = undo;
    byId("redo").onclick = redo;
    byId("unpin").onclick = () => change({ pins: null });
    byId("more-suggestions").onclick = () => askForSuggestions(true);
    byId("paper").ontoggle = askForFactors;
    byId("edit-downloads").append(...levelDownloads());
    addEventListener("keydown", onKey);
  },

  enter() {
    const { painter } = studio.rules;
    section.hidden = !painter;
    if (!painter) throw new Error(BROKEN);
    palette.offer(painter);
    asked = {};
    editView.update();
  },

  update() {
    if (section.hidden) return;
    if (!work.level) work.openLevel(work.addLevel(work.game, blankLevel(studio.rules.painter)));
    const { level } = work;
    const now = { rows: [level.id, ...level.rows].join("\n"), pins: String(level.pins) };
    byId("edit-name").textContent = level.name;
    [byId("undo").disabled, byId("redo").disabled, byId("unpin").disabled] = [!level.undo?.length, !level.redo?.length, !level.pins];
    if (now.rows !== asked.rows) {
      [byId("edit-width").value, byId("edit-height").value] = [level.rows[0].length, level.rows.length];
      askTheCritic();
    } else if (now.pins !== asked.pins) {
      askForSuggestions();
    }
    asked = now;
    easel.draw();
  },

  leave: () => asking.forEach(question => question.abort()),
};
