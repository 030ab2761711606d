import { counted, element, guarded } from "./dom.js";
import { work } from "./work.js";

export const figures = ({ merit, difficulty }) => `merit ${merit.toFixed(2)}, difficulty ${difficulty.toFixed(2)}`;

// What a search says of one of its levels.
export function remarkOn({ fitness, solution, review }) {
  const outcome = solution ? `Won in ${counted(solution.actions.length, "tick")}` : "No win found";
  return `${outcome}, ${review?.merit != null ? figures(review) : `fitness ${fitness.toFixed(2)}`}`;
}

// Without a painter the level is shown as text.
export function thumbnail(painter, rows, name) {
  if (!painter) return element("pre", { className: "thumbnail" }, rows.join("\n"));
  const canvas = element("canvas", { className: "thumbnail", role: "img", ariaLabel: name });
  painter.drawRows(canvas, rows, 480, 340);
  return canvas;
}

// `stored` gives the level among the game's own, adding it if need be. `more` are further buttons.
export function card(painter, { name, rows }, remark, stored, ...more) {
  const open = (view, label) => element("button", { onclick: guarded(() => { work.openLevel(stored()); location.hash = view; }) }, label);
  return element("div", { className: "card" },
    thumbnail(painter, rows, name),
    element("p", {}, element("strong", {}, name)),
    element("p", { className: "hint remark" }, remark),
    element("div", { className: "bar" }, open("play", "Play"), open("edit", "Edit"), ...more));
}
