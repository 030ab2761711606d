const [LEFT, RIGHT, TOP, BOTTOM] = [34, 16, 8, 22];

// A step chart of [seconds, fitness], up to now, on an axis as long as the budget.
export function drawCurve(svg, points, now, budget) {
  const [width, height] = [svg.clientWidth - LEFT - RIGHT, svg.height.baseVal.value - TOP - BOTTOM];
  const x = seconds => LEFT + width * Math.min(1, seconds / budget);
  const y = fitness => TOP + height * (1 - Math.max(0, fitness));
  const shape = (tag, attributes, text = "") => {
    const made = Object.assign(document.createElementNS(svg.namespaceURI, tag), { textContent: text });
    Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
    return made;
  };
  const marks = [0, 0.25, 0.5, 0.75, 1];
  const steps = points.map(([seconds, fitness], index) => index ? `H${x(seconds)}V${y(fitness)}` : `M${x(seconds)} ${y(fitness)}`);
  svg.replaceChildren(
    ...marks.map(mark => shape("path", { class: "grid", d: `M${LEFT} ${y(mark)}h${width}` })),
    ...marks.map(mark => shape("text", { x: LEFT - 6, y: y(mark) + 4, "text-anchor": "end" }, mark)),
    ...marks.map(mark => shape("text", { x: x(mark * budget), y: TOP + height + 16, "text-anchor": "middle" }, `${+(mark * budget).toFixed(1)} s`)),
    shape("path", { class: "trace", d: steps.length ? `${steps.join("")}H${x(now)}` : "" }));
}
