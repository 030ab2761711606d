import { api } from "./api.js";
import { card, figures } from "./cards.js";
import { checkLevels, verdictOf } from "./checks.js";
import { byId, complain, counted, element, fill, guarded, notify, readText } from "./dom.js";
import { downloadGame } from "./downloads.js";
import { blankLevel } from "./drafting.js";
import { takeTyped, takeUploaded } from "./game-texts.js";
import { stopSearch } from "./searches.js";
import { storage } from "./storage.js";
import { BROKEN, checkRules, studio } from "./studio.js";
import { work } from "./work.js";

const TYPING_MS = 250;
const source = byId("vgdl");
let opened = null;
let convertedId = null;
let checking = null;
let typing = 0;

// A copy of the text lies behind the text area, with each message at the end of its line.
function annotate(problems) {
  byId("lines").replaceChildren(...source.value.split("\n").map((text, index) => element("li", {}, text,
    ...problems.filter(problem => problem.line === index + 1).map(problem => element("span", { className: problem.severity }, problem.message)))));
}

function list(problems, file) {
  return problems.map(({ file: kind, severity, line, message }) => {
    const place = `${file}${line ? `, line ${line}` : ""}`;
    const onclick = () => byId("lines").children[line - 1]?.scrollIntoView({ block: "center" });
    return element("li", { className: severity }, kind === "game" ? element("a", { href: "#game", onclick }, place) : place, `: ${severity}: ${message}`);
  });
}

function remark(level, rules) {
  const verdict = verdictOf(level, rules);
  if (!rules.painter) return "To be checked when the rules are mended.";
  if (!verdict) return "Checking…";
  return verdict.won ? `Won in ${counted(level.solution.actions.length, "tick")}, ${figures(verdict)}` : verdict.fault ?? "No win found under these rules.";
}

function removeLevel(level) {
  storage.remove(level);
  notify(`${level.name} is removed.`, "Undo", () => storage.save(level));
}

function showLevels() {
  const { rules } = studio;
  const { levels } = work;
  const make = level => card(rules.painter, level, "", () => level, element("button", { onclick: () => removeLevel(level) }, "Remove"));
  fill(byId("own-levels"), levels, level => [rules.digest, level.id, level.name, ...level.rows].join("\n"), make)
    .forEach((node, index) => node.querySelector(".remark").textContent = remark(levels[index], rules));
  byId("no-levels").hidden = levels.length > 0;
}

function showGames() {
  const own = work.games.filter(game => !game.bundled);
  fill(byId("own-games"), own, game => `${game.id} ${game.name}`, game => element("option", { value: game.id }, game.name));
  byId("own-games").hidden = !own.length;
  byId("games").value = work.game.bundled ? `bundled ${work.game.bundled}` : work.game.id;
  if (document.activeElement !== byId("rename")) byId("rename").value = work.game.name;
}

async function check() {
  await checkRules();
  const { problems } = studio.rules;
  const errors = problems.filter(problem => problem.severity === "error").length;
  Object.assign(byId("verdict"), {
    className: errors ? "error" : "good",
    textContent: errors
      ? `${counted(errors, "error")} to fix before levels can be generated.`
      : problems.length ? "The game can be used, with warnings." : "No problems found.",
  });
  byId("problems").replaceChildren(...list(problems, work.game.name));
  byId("convertible").hidden = !studio.rules.convertible;
  annotate(problems);
  showLevels();
  checking?.abort();
  checkLevels(studio.rules, (checking = new AbortController()).signal).catch(complain);
}

export async function openBundled(name) {
  let game = work.games.find(other => other.bundled === name);
  if (!game) {
    const { text, levels } = await api(`games/${name}`);
    game = work.addGame(name, text, name);
    levels.forEach(level => work.addLevel(game, level));
  }
  work.openGame(game);
}

async function removeGame() {
  const { game } = work;
  await stopSearch(game);
  const gone = work.removeGame(game);
  await (work.game ? work.openGame(work.game) : openBundled(studio.setup.games[0]));
  notify(`${game.name} is removed, with its levels.`, "Undo", () => {
    gone.forEach(record => storage.save(record));
    work.openGame(game);
  });
}

async function addLevels(files) {
  const { game } = work;
  const notes = [];
  for (const file of files) {
    const { rows, problems, looks } = await api("check", { game: game.text, level: await readText(file) });
    if (!looks) throw new Error(BROKEN);
    notes.push(...list(problems.filter(problem => problem.file === "level"), file.name));
    if (rows) work.openLevel(work.addLevel(game, { name: file.name, rows }));
  }
  await check();
  byId("problems").append(...notes);
}

// The result is a game of its own, so the original stays as it is.
async function convert() {
  const { game } = work;
  const { text, changes, problems, levels } = await api("convert", { game: game.text });
  const converted = work.addGame(`${game.name} converted`, text);
  work.levelsOf(game).forEach(({ name, rows }) => work.addLevel(converted, { name, rows }));
  levels.forEach((level, index) => work.addLevel(converted, { name: `Level ${index}`, rows: level.split("\n").slice(0, -1) }));
  work.openGame(converted);
  const [summary, items] = byId("conversion").children;
  summary.textContent = `${counted(changes.length, "change")} and ${counted(problems.length, "remark")}, by the lines of ${game.name}, which is kept`;
  items.replaceChildren(...[...problems, ...changes].map(({ line, severity, message, reason }) =>
    element("li", { className: severity ?? "" }, `Line ${line}: ${message ?? reason}`)));
  convertedId = converted.id;
  byId("conversion").hidden = false;
}

// A file input must be emptied, or choosing the same file again would go unnoticed.
const onFiles = (id, take) => byId(id).onchange = guarded(({ target }) => take([...target.files]).finally(() => target.value = ""));

export const gameView = {
  start() {
    byId("bundled-games").append(...studio.setup.games.map(name => element("option", { value: `bundled ${name}` }, name)));
    byId("games").onchange = guarded(({ target: { value } }) =>
      value.startsWith("bundled ") ? openBundled(value.split(" ")[1]) : work.openGame(storage.find("game", value)));
    byId("rename").oninput = ({ target }) => storage.save(work.game, { name: target.value.trim() || "game", bundled: null });
    byId("convert").onclick = guarded(convert);
    byId("remove-game").onclick = guarded(removeGame);
    byId("download-game").onclick = guarded(({ target }) => {
      target.disabled = true;
      return downloadGame().finally(() => target.disabled = false);
    });
    byId("new-level").onclick = guarded(() => {
      if (!studio.rules.painter) throw new Error(BROKEN);
      work.openLevel(work.addLevel(work.game, blankLevel(studio.rules.painter)));
      location.hash = "edit";
    });
    let replacesAll = false;
    source.onbeforeinput = () => replacesAll = source.selectionEnd - source.selectionStart >= source.value.trim().length;
    source.oninput = () => {
      takeTyped(source.value, replacesAll);
      annotate([]);
      clearTimeout(typing);
      typing = setTimeout(guarded(check), TYPING_MS);
    };
    onFiles("game-file", async ([file]) => takeUploaded(file.name.replace(/\.[^.]*$/, ""), (await readText(file)).replace(/\r\r\n|\r\n?/g, "\n")));
    onFiles("level-file", addLevels);
  },

  enter() {
    opened = null;
    gameView.update();
  },

  // Typing has its own check, after a pause.
  update() {
    const isOther = opened !== work.game.id || source.value !== work.game.text;
    if (opened !== work.game.id) [byId("own-levels"), byId("verdict")].forEach(part => part.replaceChildren());
    if (opened !== work.game.id) byId("conversion").hidden = work.game.id !== convertedId;
    opened = work.game.id;
    showGames();
    if (isOther) {
      if (source.value !== work.game.text) source.value = work.game.text;
      annotate([]);
      check().catch(complain);
    } else if (studio.rules.text === work.game.text) {
      showLevels();
    }
  },

  leave() {
    clearTimeout(typing);
    checking?.abort();
  },
};
