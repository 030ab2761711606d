import { showArchive } from "./archive.js";
import { card, remarkOn } from "./cards.js";
import { drawCurve } from "./curve.js";
import { byId, element, fill, guarded } from "./dom.js";
import { searchForm } from "./search-form.js";
import { isRunning, searchOf, startSearch, stopSearch } from "./searches.js";
import { BROKEN, studio } from "./studio.js";
import { sameRows, work } from "./work.js";

const STATES = { running: "Searching", retesting: "Testing the best again", finished: "Finished", stopped: "Stopped early" };
let starting = false;

function status(search) {
  const { report } = search;
  if (!report) return search.run ? "Starting…" : "Start a search, and its best levels appear here as they are found.";
  if (report.state === "lost") return "The service was restarted, which ended the search. The best level that it had shown is kept.";
  const tried = `${report.evaluations} levels tried in ${report.seconds.toFixed(0)} s`;
  return `${STATES[report.state]}: ${tried}, ${report.solvable} of them winnable. Seed ${report.seed}.`;
}

function showFound(search) {
  const { report } = search;
  const over = !isRunning(search);
  const nameOf = (level, index) =>
    over ? work.levels.find(own => sameRows(own.rows, level.rows))?.name ?? "Removed from your levels" : index ? "Earlier best" : "Best so far";
  const levels = report.levels.map((level, index) => ({ ...level, name: nameOf(level, index) }));
  const make = level => card(studio.rules.painter, level, remarkOn(level), () => work.keep(work.game, level, search.rules));
  fill(byId("found"), levels, level => [search.id, studio.rules.digest, level.name, ...level.rows].join("\n"), make);
  byId("found-title").textContent = over ? "The result, which is among your levels now" : "The best levels so far";
  const caveats = [...report.shortfalls ?? []];
  if (report.cause) caveats.push(report.cause);
  if (search.rules !== studio.rules.digest) {
    caveats.push("The rules have changed since this search began. The Game view checks its levels again.");
  }
  fill(byId("shortfalls"), caveats, String, words => element("p", { className: "warning" }, words));
}

function showCurve({ report, byMerit }) {
  byId("curve-title").textContent = `${byMerit ? "Merit" : "Fitness"} of the leading level`;
  byId("curve-hint").textContent = byMerit
    ? "The designer also weighs depth and looks, and tests its best levels again, so the curve can fall."
    : "On the scale of all levels tried so far.";
  drawCurve(byId("curve"), (byMerit ? report.meritCurve : report.curve) ?? [], report.seconds ?? 0, report.budget ?? 1);
}

async function start() {
  starting = true;
  searchView.update();
  try {
    await startSearch(work.game, studio.rules, searchForm.settings());
  } finally {
    starting = false;
    searchView.update();
  }
}

export const searchView = {
  start() {
    searchForm.start(guarded(start));
    byId("stop").onclick = guarded(() => stopSearch(work.game));
  },

  enter: () => searchView.update(),

  update() {
    const search = searchOf(work.game);
    const { report } = search;
    searchForm.show();
    byId("start").disabled = starting || isRunning(search) || !studio.rules.ok;
    byId("stop").disabled = !isRunning(search);
    Object.assign(byId("unsearchable"), { hidden: studio.rules.ok, textContent: BROKEN });
    byId("progress-text").textContent = status(search);
    byId("watch").hidden = !report;
    byId("watch").dataset.state = report?.state ?? "";
    if (!report) return;
    byId("progress").value = report.state === "finished" ? 1 : report.seconds / report.budget || 0;
    showFound(search);
    showArchive(search);
    showCurve(search);
  },
};
