import { call } from "./api.js";
import { checkLevels, critique } from "./checks.js";
import { element, guarded } from "./dom.js";
import { checkRules, studio } from "./studio.js";
import { work } from "./work.js";

function save(name, content) {
  const href = URL.createObjectURL(new Blob([content]));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10000);
}

// GVGAI's name for the open level, with the number that it has in the zip.
const stem = () => `${work.game.name}_lvl${work.levels.indexOf(work.level)}`;

// The solution is replayed first, because the level or the rules may have changed since it was found.
async function saveSolution() {
  const name = `${stem()}.solution.txt`;
  const { solution } = await critique(work.level, studio.rules);
  if (!solution) throw new Error("No win is known for this level, so there is no solution to download.");
  save(name, solution.log);
}

export const levelDownloads = () => [
  element("button", { onclick: () => save(`${stem()}.txt`, work.level.rows.join("\n") + "\n") }, "Download level"),
  element("button", { onclick: guarded(saveSolution) }, "Download solution"),
];

export async function downloadGame() {
  await checkRules();
  const [{ name, text }, levels] = [work.game, work.levels];
  await checkLevels(studio.rules);
  const response = await call("downloads", { name, game: text, levels: levels.map(({ rows, solution }) => ({ rows, solution })) });
  save(decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]), await response.blob());
}
