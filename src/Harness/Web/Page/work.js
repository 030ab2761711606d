import { playOf } from "./api.js";
import { storage } from "./storage.js";

// The user's work, as it is stored.
//   game:   { name, text, bundled }
//   level:  { game, name, rows, solution, verdict, edited, pins, undo, redo }
//   search: see searches.js. It has its game's id.
//   place:  { game, level, endless }: what is open. Each tab has its own, and a new tab starts from the last one's.
const TAB_KEY = "metagen/place";
let place = {};

// FNV-1a. It tells whether a verdict is still about these rules and rows.
export const digest = (...parts) => [...JSON.stringify(parts)].reduce((hash, letter) => Math.imul(hash ^ letter.codePointAt(0), 16777619), 2166136261 | 0);

export const sameRows = (one, other) => one.join("\n") === other.join("\n");

function unusedName(name, others) {
  const taken = new Set(others.map(other => other.name));
  let number = 1;
  while (taken.has(number > 1 ? `${name}${number}` : name)) number++;
  return number > 1 ? `${name}${number}` : name;
}

export const work = {
  start() {
    storage.start();
    try {
      place = JSON.parse(sessionStorage.getItem(TAB_KEY));
    } catch {
      place = null;
    }
    place ??= { ...storage.find("place", "last") };
  },

  get games() { return storage.all("game"); },

  get game() { return storage.find("game", place.game) ?? work.games.at(-1); },

  get levels() { return work.levelsOf(work.game); },

  get level() { return work.levels.find(level => level.id === place.level) ?? work.levels[0]; },

  get endless() { return Boolean(place.endless); },

  levelsOf: game => storage.all("level").filter(level => level.game === game?.id),

  go(changes) {
    Object.assign(place, changes);
    storage.save({ ...place, kind: "place", id: "last" });
    try {
      sessionStorage.setItem(TAB_KEY, JSON.stringify(place));
    } catch {
      // The stored place stands in for the tab's.
    }
  },

  openGame: game => work.go({ game: game.id, level: null, endless: false }),

  openLevel: level => work.go({ game: level.game, level: level.id, endless: false }),

  addGame: (name, text, bundled = null) => storage.add("game", { name: unusedName(name, work.games), text, bundled }),

  // Returns what it removed, which can be saved again.
  removeGame(game) {
    const gone = [...work.levelsOf(game), storage.find("search", game.id), game].filter(Boolean);
    gone.forEach(storage.remove);
    return gone;
  },

  addLevel: (game, level) => storage.add("level", { ...level, game: game.id, name: unusedName(level.name, work.levelsOf(game)) }),

  // Adds a level that the designer made under the rules with this digest, unless the game has it already.
  keep(game, made, rules, kind = "Level") {
    const levels = work.levelsOf(game);
    const number = 1 + Math.max(0, ...levels.filter(level => level.name.startsWith(`${kind} `)).map(level => parseInt(level.name.slice(kind.length)) || 0));
    const verdict = made.solution && made.review?.merit != null
      ? { about: digest(rules, made.rows), won: true, merit: made.review.merit, difficulty: made.review.difficulty }
      : undefined;
    return levels.find(level => sameRows(level.rows, made.rows))
      ?? work.addLevel(game, { name: `${kind} ${number}`, rows: made.rows, solution: playOf(made.solution), verdict });
  },
};
