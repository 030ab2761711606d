import { byId } from "./dom.js";
import { change, isPinned, painted, pinned } from "./drafting.js";
import { Keys } from "./keys.js";
import { Marks } from "./marks.js";
import { palette, PIN } from "./palette.js";
import { studio } from "./studio.js";
import { work } from "./work.js";

// The editor's board: it draws the open level with its marks, and turns the pointer and the keys into changes.
const STEPS = { U: [0, -1], L: [-1, 0], D: [0, 1], R: [1, 0] };
const canvas = byId("easel");
let cursor = [0, 0];
let stroke = null;
let account = null;

// The first tile decides whether a stroke pins or unpins.
const beginStroke = (tool = palette.tool) => stroke = { tool, stays: !isPinned(work.level, cursor), hasChanged: false };

function apply(tile) {
  const changes = stroke.tool === PIN ? pinned(work.level, tile, stroke.stays) : painted(work.level, tile, stroke.tool, studio.rules.painter);
  if (!changes) return;
  change(changes, stroke.hasChanged);
  stroke.hasChanged = true;
}

function tileAt(event) {
  const { left, top, width } = canvas.getBoundingClientRect();
  const side = width / work.level.rows[0].length;
  return [Math.floor((event.clientX - left) / side), Math.floor((event.clientY - top) / side)];
}

// A fast pointer skips tiles, which are painted too.
function dragTo(tile) {
  const steps = Math.max(...tile.map((at, axis) => Math.abs(at - cursor[axis])));
  for (let step = 1; step <= steps; step++) apply(cursor.map((at, axis) => Math.round(at + (tile[axis] - at) * step / steps)));
  cursor = tile;
}

function pickUp() {
  const symbol = work.level.rows[cursor[1]]?.[cursor[0]];
  if (symbol !== undefined) palette.choose(symbol);
}

function onKey(event) {
  const letter = Keys.letterOf(event);
  const erases = event.key === "Delete" || event.key === "Backspace";
  if (!letter && !erases && event.key !== "i") return;
  event.preventDefault();
  const { rows } = work.level;
  cursor = cursor.map((at, axis) => Math.max(0, Math.min((axis ? rows : rows[0]).length - 1, at + (STEPS[letter]?.[axis] ?? 0))));
  if (event.key === "i") pickUp();
  if (letter === "S" || erases) {
    beginStroke(erases ? studio.rules.painter.floor : palette.tool);
    apply(cursor);
    stroke = null;
  }
  easel.draw();
}

export const easel = {
  start() {
    canvas.onpointerdown = event => {
      if (event.button !== 0) return;
      cursor = tileAt(event);
      if (event.altKey) return pickUp();
      canvas.setPointerCapture(event.pointerId);
      beginStroke();
      apply(cursor);
    };
    canvas.onpointermove = event => stroke && canvas.hasPointerCapture(event.pointerId) && dragTo(tileAt(event));
    canvas.onlostpointercapture = () => stroke = null;
    canvas.onkeydown = onKey;
    byId("show-marks").onchange = () => easel.draw();
  },

  // The critic's answer for the level as it is, or null.
  mark(answer) {
    account = answer;
    easel.draw();
  },

  draw() {
    const { rows, pins } = work.level;
    studio.rules.painter.drawRows(canvas, rows, canvas.parentElement.clientWidth, Math.max(240, innerHeight - 440));
    const marks = new Marks(canvas, rows);
    marks.pins(pins);
    if (account && byId("show-marks").checked) {
      marks.path(account.route, "route");
      account.critique.mechanics.forEach(({ bypass }) => marks.path(bypass, "bypass"));
      account.critique.idlePieces.forEach(({ x, y }) => marks.ring([x, y]));
    }
    if (canvas.matches(":focus-visible")) marks.box(cursor, "cursor");
  },
};
