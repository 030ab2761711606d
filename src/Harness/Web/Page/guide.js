import { element, onPhone } from "./dom.js";

// A game in plain words, for the keys or for the pad.
const WAYS = { U: "up", L: "left", D: "down", R: "right" };

function keysOf(actions) {
  const ways = [...actions].filter(letter => WAYS[letter]).map(letter => WAYS[letter]);
  if (!ways.length) return onPhone.matches ? "tap Use" : "press the space bar";
  if (ways.length === 4) return onPhone.matches ? "use the pad's arrows" : "use the arrow keys or WASD";
  return `${onPhone.matches ? "tap" : "press"} ${ways.join(" or ")}`;
}

export function showGuide(home, { goal, controls, mechanics }) {
  const how = controls.map(({ actions, purpose }) => `To ${purpose}, ${keysOf(actions)}.`).join(" ");
  home.replaceChildren(
    element("p", {}, element("strong", { className: "goal" }, goal), " ", element("span", { className: "controls" }, how)),
    ...mechanics.length
      ? [element("details", {}, element("summary", {}, "What the pieces do"),
        element("ul", {}, ...mechanics.map(({ description }) => element("li", {}, description))))]
      : []);
}
