import { notify } from "./dom.js";
import { storage } from "./storage.js";
import { work } from "./work.js";

// Decides whether a text is new rules for the open game or another game, so that neither is ever overwritten by the other.

// A change that takes away fewer lines than this is an edit, however short the game.
const LEAST_LOST = 4;
const HEADINGS = /^(BasicGame|SpriteSet|LevelMapping|InteractionSet|TerminationSet)?$/;

// The game that was open before the present one was split off.
let setAside = null;

const linesOf = text => new Set(text.split("\n").map(line => line.trim().replace(/\s+/g, " ")).filter(line => !HEADINGS.test(line)));

function isEditOf(game, text) {
  const [before, now] = [linesOf(game.text), linesOf(text)];
  const lost = [...before].filter(line => !now.has(line)).length;
  return lost <= before.size / 2 || (lost < LEAST_LOST && now.size > 0);
}

const rewrite = (game, text) => storage.save(game, { text, bundled: text === game.text ? game.bundled : null });

// The text goes back to the game that it was split off from.
function rejoin(game, split) {
  work.levelsOf(split).forEach(level => storage.save(level, { game: game.id }));
  work.removeGame(split);
  work.openGame(rewrite(game, split.text));
}

function splitOff(game, text) {
  const split = work.addGame("game", text);
  setAside = game;
  work.openGame(split);
  notify(`This is a new game. ${game.name} is kept with its levels, in the list of games.`, `No, these are ${game.name}'s new rules`, () =>
    rejoin(game, split));
}

// Text that `replacesAll` and is much like the old may be meant either way, so there is a way back.
export function takeTyped(text, replacesAll) {
  const { game } = work;
  const before = { text: game.text, bundled: game.bundled };
  if (!game.text.trim() && !work.levels.length) {
    rewrite(game, text);
    if (!(text.trim() && setAside && storage.find("game", setAside.id) && isEditOf(setAside, text))) return;
    const former = setAside;
    const itsOwn = { text: former.text, bundled: former.bundled };
    rejoin(former, game);
    offerToSplit(former, itsOwn);
  } else if (isEditOf(game, text)) {
    rewrite(game, text);
    if (replacesAll) offerToSplit(game, before);
  } else {
    splitOff(game, text);
  }
}

function offerToSplit(game, before) {
  notify(`These are taken as ${game.name}'s rules, and it keeps its levels.`, "No, this is a new game", () => {
    const { text } = game;
    splitOff(storage.save(game, before), text);
  });
}

// A later version of a file that was uploaded before brings new rules for the same levels.
export function takeUploaded(name, text) {
  const game = work.games.find(other => other.name === name && !other.bundled && isEditOf(other, text));
  const before = game?.text;
  work.openGame(game ? rewrite(game, text) : work.addGame(name, text));
  if (game && before !== text) notify(`${name} has the file's rules now, and keeps its levels.`, "Undo", () => rewrite(game, before));
}
