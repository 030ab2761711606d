import { api } from "./api.js";
import { byId, element } from "./dom.js";

// The factors of the paper's fitness for the level being edited, and how they have moved since its first version.
const FACTORS = {
  win: ["Win lead", "How much more often the expert wins than the better of two simple agents."],
  score: ["Score lead", "How much more it scores than the better of them."],
  danger: ["Danger", "The share of short random plays, begun along the expert's, that end in death."],
  dangerRate: ["Danger rate", "The share of the expert's moves before which some such play dies."],
  interaction: ["Interactions", "How often the avatar or its shots meet another sprite by a rule."],
  uniqueInteraction: ["Kinds of interaction", "How many different pairs of sprites meet in that way."],
  length: ["Length", "The ticks that the expert takes to win."],
};
const figure = value => `${+value.toFixed(2)}`.replace("-", "−");
let baseline = {};

export async function showFactors(level, rules, signal) {
  const test = rows =>
    api("evaluations", { game: rules.text, rows }, signal).then(answer => answer.factors, problem => { if (problem.status !== 400) throw problem; });
  const first = level.undo?.[0]?.rows ?? level.rows;
  const key = [rules.digest, ...first].join("\n");
  byId("factors").classList.add("stale");
  const factors = await test(level.rows);
  if (baseline.key !== key) baseline = { key, factors: await test(first) };
  byId("factors").classList.remove("stale");
  byId("factors").replaceChildren(...Object.entries(factors ? FACTORS : {}).map(([factor, [name, meaning]]) => {
    const change = baseline.factors ? +(factors[factor] - baseline.factors[factor]).toFixed(2) : 0;
    return element("tr", {},
      element("th", { scope: "row" }, name, element("small", {}, meaning)),
      element("td", {}, figure(factors[factor])),
      element("td", { className: change > 0 ? "good" : "error" }, change ? `${change > 0 ? "+" : ""}${figure(change)}` : ""));
  }));
}
