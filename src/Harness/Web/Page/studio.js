import { Painter } from "./painter.js";
import { element } from "./dom.js";

// What the views share. A level is { name, rows, solution }.
export const studio = {
  setup: null,
  /** The game last checked: { name, text, ok, painter }, with no painter if it cannot be played. */
  game: null,
  /** The level that Play and Edit work on. */
  level: null,
};

export async function gameOf(name, text, checked) {
  return { name, text, ok: checked.ok, painter: checked.looks && await Painter.of(checked.looks) };
}

export function card(game, level, remark) {
  const canvas = element("canvas", { role: "img", ariaLabel: level.name });
  game.painter.drawRows(canvas, level.rows, 480, 340);
  const open = view => element("button", { onclick() { studio.level = level; location.hash = view; } }, view === "play" ? "Play" : "Edit");
  return element("div", { className: "card" },
    canvas,
    element("p", {}, element("strong", {}, level.name)),
    remark ? element("p", { className: "hint" }, remark) : null,
    element("div", { className: "bar" }, open("play"), open("edit")));
}
