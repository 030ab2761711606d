import { byId, element } from "./dom.js";

export const PIN = "pin";

// The editor's tools: a brush for each character of the game, and the pin.
export const palette = {
  tool: "w",

  offer(painter) {
    const brushes = [...painter.symbols.map(entry => entry.symbol), " "].map((symbol, index) => {
      const types = painter.typesOf(symbol);
      const own = types.filter(type => !painter.typesOf(painter.floorUnder(symbol)).includes(type));
      return button(symbol, `'${symbol}'${index < 9 ? `, key ${index + 1}` : ""}`, painter.swatch(types), own.map(type => type.name).join(" + ") || "nothing");
    });
    const pin = button(PIN, "The designer leaves pinned tiles as they are. Key P", element("span", { className: "mark pin" }), "Pin");
    byId("palette").replaceChildren(...brushes, pin);
    palette.choose(brushes.some(brush => brush.dataset.tool === palette.tool) || palette.tool === PIN ? palette.tool : brushes[0].dataset.tool);
  },

  choose(tool) {
    palette.tool = tool;
    [...byId("palette").children].forEach(other => other.ariaChecked = other.dataset.tool === tool);
  },

  chooseNumber: number => byId("palette").children[number - 1]?.click(),
};

function button(tool, title, ...label) {
  const made = element("button", { role: "radio", title, onclick: () => palette.choose(tool) }, ...label);
  made.dataset.tool = tool;
  return made;
}
