import { api, pause, playOf } from "./api.js";
import { complain } from "./dom.js";
import { storage } from "./storage.js";
import { work } from "./work.js";

// Each game's last search, stored as { id: the game's, form, run: the service's id, rules: their digest, report }.
// A search is followed whichever view or game is open, and its result joins the game's levels.
const POLL_MS = 400;
const RETRY_MS = 2000;
const following = new Set();

export const searchOf = game => storage.find("search", game.id) ?? { kind: "search", id: game.id, form: {} };

export const isRunning = search => Boolean(search.run) && !["finished", "stopped", "lost"].includes(search.report?.state);

const slim = level => ({ rows: level.rows, fitness: level.fitness, review: level.review, solution: playOf(level.solution) });

function take(search, report) {
  const game = storage.find("game", search.id);
  if (!game || !isRunning(search)) return;
  Object.assign(search, { report: { ...report, levels: report.levels.map(slim), archive: report.archive.map(slim) } });
  if (!isRunning(search)) {
    const kept = report.levels.map(level => work.keep(game, level, search.rules));
    if (kept.length && game === work.game && location.hash === "#generate") work.openLevel(kept[0]);
  }
  storage.save(search);
}

// A service that was restarted no longer has the search. Its last leader is then the result.
async function follow(search) {
  const { run } = search;
  following.add(run);
  while (search.run === run && isRunning(search) && storage.find("search", search.id)) {
    try {
      const report = await api(`searches/${run}`);
      if (search.run === run) take(search, report);
      await pause(POLL_MS);
    } catch (problem) {
      if (problem.status === 404) take(search, { ...search.report, levels: search.report?.levels.slice(0, 1) ?? [], archive: [], state: "lost" });
      else complain(problem);
      await pause(RETRY_MS);
    }
  }
  following.delete(run);
}

export const followSearches = () => storage.all("search").filter(search => isRunning(search) && !following.has(search.run)).forEach(follow);

export async function startSearch(game, rules, settings) {
  const { id } = await api("searches", { game: rules.text, ...settings });
  storage.save(searchOf(game), { run: id, rules: rules.digest, byMerit: settings.generator === "designer", report: null });
}

export async function stopSearch(game) {
  const search = searchOf(game);
  if (isRunning(search)) take(search, await api(`searches/${search.run}/stop`, {}));
}
