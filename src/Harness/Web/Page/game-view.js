import { api } from "./api.js";
import { byId, element, guarded, readText } from "./dom.js";
import { card, gameOf, studio } from "./studio.js";

const source = byId("vgdl");
let name = "game";
let levels = [];
let checking = null;
let pause = 0;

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

function showLevels() {
  const cards = studio.game.painter ? levels.map(level => card(studio.game, level)) : [];
  byId("own-levels").replaceChildren(...cards.length ? cards : [element("p", { className: "hint" }, "None yet. Generate some, paint one, or upload your own.")]);
}

async function check() {
  checking?.abort();
  const { signal } = checking = new AbortController();
  const text = source.value;
  const checked = await api("check", { game: text }, signal);
  const game = await gameOf(name, text, checked);
  if (signal.aborted) return;
  studio.game = game;
  const errors = checked.problems.filter(problem => problem.severity === "error").length;
  byId("game-name").textContent = name;
  Object.assign(byId("verdict"), {
    className: errors ? "error" : "good",
    textContent: errors ? `${errors} ${errors > 1 ? "errors" : "error"} to fix before levels can be generated.` : checked.problems.length ? "The game can be used, with warnings." : "No problems found.",
  });
  byId("problems").replaceChildren(...list(checked.problems, name));
  annotate(checked.problems);
  showLevels();
}

async function open(game) {
  ({ name, levels } = game);
  source.value = game.text;
  studio.level = levels[0] ?? null;
  await check();
}

async function addLevels(files) {
  const notes = [];
  for (const file of files) {
    const { rows, problems } = await api("check", { game: source.value, level: await readText(file) });
    notes.push(...list(problems.filter(problem => problem.file === "level"), file.name));
    if (rows) levels.push(studio.level = { name: file.name, rows });
  }
  await check();
  byId("problems").append(...notes);
}

// A file input must be emptied, or choosing the same file again would go unnoticed.
const onFiles = (id, take) => byId(id).onchange = guarded(({ target }) => take([...target.files]).finally(() => target.value = ""));

export const gameView = {
  async start() {
    const bundled = byId("bundled");
    bundled.append(...studio.setup.games.map(game => element("option", {}, game)), element("option", { value: "", hidden: true }, "your own"));
    const openBundled = async () => open(await api(`games/${bundled.value}`));
    bundled.onchange = guarded(openBundled);
    source.oninput = () => {
      bundled.value = "";
      annotate([]);
      clearTimeout(pause);
      pause = setTimeout(guarded(check), 250);
    };

    // Text pasted over all that was there is another game, and the old levels are not its own.
    source.onpaste = () => {
      if (source.selectionEnd - source.selectionStart === source.value.length) [name, levels, studio.level] = ["game", [], null];
    };
    onFiles("game-file", async ([file]) => {
      bundled.value = "";
      await open({ name: file.name.replace(/\.[^.]*$/, ""), text: await readText(file), levels: [] });
    });
    onFiles("level-file", addLevels);
    await openBundled();
  },

  // The next view must not get the game as it was before the last keystrokes.
  async leave() {
    clearTimeout(pause);
    if (studio.game?.text !== source.value) await check();
  },
};
