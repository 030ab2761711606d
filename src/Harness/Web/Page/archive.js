import { card, remarkOn } from "./cards.js";
import { byId, counted, element, fill, offerChoices } from "./dom.js";
import { studio } from "./studio.js";
import { sameRows, work } from "./work.js";

// The other levels that a search found, by difficulty and mechanics.
const MOST_SHOWN = 24;
const filter = byId("archive-filter");

export function showArchive(search) {
  const levels = search.report?.archive ?? [];
  byId("archive").hidden = !levels.length;
  if (!levels.length) return;

  if (filter.run !== search.run) Object.assign(filter, { run: search.run }).reset();
  filter.oninput = () => showArchive(search);
  const data = new FormData(filter);
  const [least, most] = [Number(data.get("least")), Number(data.get("most"))].sort((one, other) => one - other);
  const wanted = data.getAll("mechanic");
  const mechanics = [...new Set(levels.flatMap(level => level.review.mechanics))].sort();
  offerChoices(byId("archive-mechanics"), "mechanic", mechanics.map(value => ({ value })), wanted);

  const matching =
    levels.filter(({ review }) => review.difficulty >= least && review.difficulty <= most && wanted.every(name => review.mechanics.includes(name)));
  const best = new Set([...matching].sort((one, other) => other.review.merit - one.review.merit).slice(0, MOST_SHOWN));
  byId("archive-count").textContent = `Difficulty ${least.toFixed(2)} to ${most.toFixed(2)}: ${matching.length} of ${counted(levels.length, "level")}`
    + `${matching.length > best.size ? `, of which the best ${best.size} are shown` : ""}. The figures are estimates.`;

  const shown = matching.filter(level => best.has(level));
  const make = level => {
    const keep = () => work.keep(work.game, level, search.rules);
    return card(studio.rules.painter, { name: `${level.rows[0].length} by ${level.rows.length} tiles`, rows: level.rows },
      `${remarkOn(level)}. In play: ${level.review.mechanics.join(", ")}.`, keep, element("button", { className: "keep", onclick: keep }));
  };
  fill(byId("archive-levels"), shown, level => [work.game.id, studio.rules.digest, ...level.rows].join("\n"), make).forEach((node, index) => {
    const isKept = work.levels.some(level => sameRows(level.rows, shown[index].rows));
    Object.assign(node.querySelector(".keep"), { disabled: isKept, textContent: isKept ? "Kept" : "Keep" });
  });
}
