import { byId, complain, downloads, element } from "./dom.js";
import { Keys } from "./keys.js";
import { studio } from "./studio.js";
import { Verdict } from "./verdict.js";

const STEPS = { U: [0, -1], L: [-1, 0], D: [0, 1], R: [1, 0] };
const easel = byId("easel");
let verdict, brush, floor, history, editing;
let cursor = [0, 0];

const isAvatar = symbol => studio.game.painter.symbols.some(entry => entry.symbol === symbol && entry.avatar);

// The bare floor under a character: the fullest other one whose sprites it all has.
function floorUnder(symbol) {
  const { symbols } = studio.game.painter;
  const own = symbols.find(entry => entry.symbol === symbol)?.types ?? [];
  return symbols.filter(entry => !entry.avatar && entry.types.length < own.length && entry.types.every(type => own.includes(type)))
    .sort((one, other) => other.types.length - one.types.length)[0]?.symbol ?? " ";
}

function blankLevel(avatar) {
  const rows = Array.from({ length: 9 }, (_, y) => y % 8 ? `w${(y === 1 ? avatar : floor).padEnd(13, floor)}w` : "w".repeat(15));
  return { name: "Painted level", rows };
}

function draw() {
  const { rows } = studio.level;
  const pixels = studio.game.painter.drawRows(easel, rows, easel.parentElement.clientWidth, Math.max(240, innerHeight - 300));
  [byId("edit-width").value, byId("edit-height").value] = [rows[0].length, rows.length];
  byId("undo").disabled = !history.length;
  byId("edit-downloads").replaceChildren(...downloads(studio.game.name, studio.level));
  if (easel.matches(":focus-visible")) {
    Object.assign(easel.getContext("2d"), { strokeStyle: "#f76707", lineWidth: pixels / 10 }).strokeRect(cursor[0] * pixels, cursor[1] * pixels, pixels, pixels);
  }
}

function judge(agentSteps) {
  const { level } = studio;
  verdict.judge(level.rows, agentSteps).then(solution => {
    level.solution = solution;
    if (level === studio.level) draw();
  }).catch(complain);
}

// An edit makes a new level, so the one that was picked stays as it is on its card.
function change(rows) {
  editing = studio.level = { name: studio.level.name.replace(/(, edited)?$/, ", edited"), rows };
  draw();
  judge();
}

// A level has one avatar, so painting another moves it.
function paint([x, y], beginsStroke) {
  const { rows } = studio.level;
  if ((rows[y]?.[x] ?? brush) === brush) return false;
  if (beginsStroke) history.push(rows);
  change(rows.map((row, down) => row.split("").map((symbol, across) => across === x && down === y ? brush : isAvatar(brush) && isAvatar(symbol) ? floorUnder(symbol) : symbol).join("")));
  return true;
}

// Lines are added or dropped just before the last, so that a frame stays whole.
function resize() {
  const { rows } = studio.level;
  const side = (id, now) => Math.max(2, Math.min(studio.setup.limits.side, Math.round(byId(id).valueAsNumber) || now));
  const fitted = (line, length, filler) => [...Array.from({ length: length - 1 }, (_, at) => at < line.length - 1 ? line[at] : filler), line.at(-1)];
  const [width, height] = [side("edit-width", rows[0].length), side("edit-height", rows.length)];
  const widened = rows.map(row => fitted(row.split(""), width, new Set(row).size === 1 ? row[0] : floor).join(""));
  const edge = at => widened.every(row => row.at(at) === "w") ? "w" : floor;
  history.push(rows);
  change(fitted(widened, height, edge(0) + floor.repeat(width - 2) + edge(-1)));
}

function offerBrushes() {
  const { painter } = studio.game;
  const buttons = [...painter.symbols.map(entry => entry.symbol), " "].map(symbol => {
    const types = painter.typesOf(symbol);
    const own = types.filter(type => !painter.typesOf(floorUnder(symbol)).includes(type));
    const button = element("button", { role: "radio", title: `'${symbol}'` }, painter.swatch(types), own.map(type => type.name).join(" + ") || "nothing");
    button.dataset.symbol = symbol;
    button.onclick = () => {
      brush = symbol;
      buttons.forEach(other => other.ariaChecked = other === button);
    };
    return button;
  });
  byId("palette").replaceChildren(...buttons);
  (buttons.find(button => button.dataset.symbol === "w") ?? buttons[0]).click();
}

export const editView = {
  start() {
    let painted = false;
    const stroke = event => {
      const { left, top, width } = easel.getBoundingClientRect();
      const tile = width / studio.level.rows[0].length;
      cursor = [Math.floor((event.clientX - left) / tile), Math.floor((event.clientY - top) / tile)];
      painted = paint(cursor, !painted) || painted;
    };
    easel.onpointerdown = event => {
      if (event.button !== 0) return;
      painted = false;
      easel.setPointerCapture(event.pointerId);
      stroke(event);
    };
    easel.onpointermove = event => easel.hasPointerCapture(event.pointerId) && stroke(event);
    easel.onkeydown = event => {
      const letter = Keys.letterOf(event);
      if (!letter) return;
      event.preventDefault();
      const { rows } = studio.level;
      cursor = cursor.map((at, axis) => Math.max(0, Math.min((axis ? rows : rows[0]).length - 1, at + (STEPS[letter]?.[axis] ?? 0))));
      if (letter !== "S" || !paint(cursor, true)) draw();
    };
    byId("edit-width").onchange = byId("edit-height").onchange = resize;
    byId("undo").onclick = () => change(history.pop());
    byId("try-harder").onclick = () => judge(2500);
    addEventListener("resize", () => easel.offsetParent && verdict && draw());
  },

  enter() {
    const { game } = studio;
    easel.closest("section").hidden = !game.painter;
    if (!game.painter) throw new Error("The game has errors. Fix them in the Game view first.");
    const avatar = game.painter.symbols.filter(entry => entry.avatar).sort((one, other) => other.types.length - one.types.length)[0]?.symbol ?? "A";
    floor = floorUnder(avatar);
    studio.level ??= blankLevel(avatar);

    // Coming back from a trial play goes on with the same edit.
    if (editing !== studio.level || verdict.game !== game) {
      [editing, verdict, history] = [studio.level, new Verdict(game, studio.level), []];
      offerBrushes();
    }
    draw();
    judge();
  },

  leave: () => verdict?.cancel(),
};
