import { storage } from "./storage.js";
import { sameRows, work } from "./work.js";

// The changes that the editor makes to the open level, and their history. `pins` is a mask as the service takes it, or null.
const MOST_STEPS = 200;

const hasPins = mask => mask.some(row => row.includes("x"));
const mapTiles = (rows, change) => rows.map((row, y) => row.split("").map((symbol, x) => change(symbol, x, y)).join(""));
const stateOf = ({ rows, pins = null }) => ({ rows, pins });

export const isPinned = (level, [x, y]) => level.pins?.[y]?.[x] === "x";

export function blankLevel(painter) {
  const rows = Array.from({ length: 9 }, (_, y) => y % 8 ? `w${(y === 1 ? painter.avatar : painter.floor).padEnd(13, painter.floor)}w` : "w".repeat(15));
  return { name: "Painted level", rows, edited: true };
}

// The first change of a tile makes a copy, so a level that was generated or uploaded stays as it is.
// A change that `continues` a stroke is undone with it. However long the history, its first step stays.
export function change(changes, continues = false) {
  const { level } = work;
  const steps = continues ? level.undo : [...level.undo ?? [], stateOf(level)];
  const fields = { ...changes, undo: steps.length > MOST_STEPS ? [steps[0], ...steps.slice(2)] : steps, redo: [] };
  if (level.edited || !changes.rows || sameRows(changes.rows, level.rows)) storage.save(level, fields);
  else work.openLevel(work.addLevel(work.game, { name: `${level.name}, edited`, edited: true, pins: level.pins, solution: level.solution, ...fields }));
}

function travel(from, to) {
  const { level } = work;
  if (level[from]?.length) storage.save(level, { ...level[from].at(-1), [from]: level[from].slice(0, -1), [to]: [...level[to] ?? [], stateOf(level)] });
}

export const undo = () => travel("undo", "redo");
export const redo = () => travel("redo", "undo");

// The changes that painting a tile makes; null for none. A level has one avatar, so painting another moves it.
export function painted({ rows }, [x, y], brush, painter) {
  if ((rows[y]?.[x] ?? brush) === brush) return null;
  const isReplaced = symbol => painter.isAvatar(brush) && painter.isAvatar(symbol);
  return { rows: mapTiles(rows, (symbol, across, down) => across === x && down === y ? brush : isReplaced(symbol) ? painter.floorUnder(symbol) : symbol) };
}

export function pinned(level, [x, y], stays) {
  if (level.rows[y]?.[x] === undefined || isPinned(level, [x, y]) === stays) return null;
  const mask = mapTiles(level.rows, (_, across, down) => (across === x && down === y ? stays : isPinned(level, [across, down])) ? "x" : ".");
  return { pins: hasPins(mask) ? mask : null };
}

// Lines are added or dropped just before the last, so that a frame stays whole.
export function resized({ rows, pins }, width, height, floor) {
  const fitted = (line, length, filler) => [...Array.from({ length: length - 1 }, (_, at) => at < line.length - 1 ? line[at] : filler), line.at(-1)];
  const widened = rows.map(row => fitted(row.split(""), width, new Set(row).size === 1 ? row[0] : floor).join(""));
  const edge = at => widened.every(row => row.at(at) === "w") ? "w" : floor;
  const mask = pins && fitted(pins.map(row => fitted(row.split(""), width, ".").join("")), height, ".".repeat(width));
  return { rows: fitted(widened, height, edge(0) + floor.repeat(width - 2) + edge(-1)), pins: mask && hasPins(mask) ? mask : null };
}
