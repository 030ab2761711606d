import { api } from "./api.js";
import { drawCurve } from "./curve.js";
import { byId, element, guarded } from "./dom.js";
import { card, studio } from "./studio.js";

const POLL_MS = 400;
const STATES = { running: "Searching", retesting: "Testing the best again", finished: "Finished", stopped: "Stopped early" };
const form = byId("search");
let search = null;

function remark({ fitness, solution, review }) {
  return [
    solution ? `Won in ${solution.actions.length} ticks` : "No win found",
    review?.merit != null ? `merit ${review.merit.toFixed(2)}` : `fitness ${fitness.toFixed(2)}`,
    ...review?.difficulty != null ? [`difficulty ${review.difficulty.toFixed(2)}`] : [],
  ].join(", ");
}

function show() {
  const { game, report } = search;
  const over = report.state === "finished" || report.state === "stopped";
  byId("watch").hidden = false;
  byId("watch").dataset.state = report.state;
  byId("progress").value = report.state === "finished" ? 1 : report.seconds / report.budget;
  byId("progress-text").textContent = `${STATES[report.state]}: ${report.evaluations} levels tried in ${report.seconds.toFixed(0)} s, ${report.solvable} of them winnable. Seed ${report.seed}.`;
  byId("found-title").textContent = over ? "The result" : "The best levels so far";
  drawCurve(byId("curve"), report.curve, report.seconds, report.budget);

  // Cards are replaced only when the levels change, so that a click on one is not lost.
  const shown = JSON.stringify([over, report.levels.map(level => level.rows)]);
  if (shown === search.shown) return over;
  search.shown = shown;
  const levels = report.levels.map((level, index) => ({ ...level, name: over ? report.levels.length > 1 ? `Level ${index}` : "Best level" : index ? "Earlier best" : "Best so far" }));
  byId("found").replaceChildren(...levels.map(level => card(game, level, remark(level))));
  if (over && levels.length && game === studio.game && location.hash === "#generate") studio.level = levels[0];
  return over;
}

async function run() {
  const { game } = studio;
  const settings = Object.fromEntries([...new FormData(form)].filter(([, value]) => value !== ""));
  byId("start").disabled = true;
  try {
    const own = search = { game, ...await api("searches", { game: game.text, ...settings }) };
    byId("stop").disabled = false;
    for (let over = false; !over && own === search; await new Promise(resume => setTimeout(resume, over ? 0 : POLL_MS))) {
      own.report = await api(`searches/${own.id}`);
      over = own === search && show();
    }
  } finally {
    byId("start").disabled = false;
    byId("stop").disabled = true;
  }
}

export const searchView = {
  start() {
    const { generator, seconds, count, difficulty, width, height } = form.elements;
    const { generators, limits } = studio.setup;
    generator.append(...generators.map(name => element("option", {}, name)));
    generator.onchange = () => [difficulty, width, height].forEach(field => field.disabled = generator.value !== "designer");
    [seconds.max, count.max, width.max, height.max] = [limits.seconds, limits.count, limits.side, limits.side];
    form.onsubmit = event => {
      event.preventDefault();
      guarded(run)();
    };
    byId("stop").onclick = guarded(() => api(`searches/${search.id}/stop`, {}));
    addEventListener("resize", () => search?.report && show());
    addEventListener("pagehide", () => search && !byId("stop").disabled && navigator.sendBeacon(`api/searches/${search.id}/stop`));
  },

  // A search belongs to its game, and goes when that changes.
  async enter() {
    if (search && search.game.text !== studio.game.text) {
      const { id } = search;
      search = null;
      byId("watch").hidden = true;
      byId("progress-text").textContent = "";
      await api(`searches/${id}/stop`, {}).catch(() => { });
    }
    if (search?.report) show();
    if (!studio.game.ok) throw new Error("The game has errors. Fix them in the Game view first.");
  },
};
