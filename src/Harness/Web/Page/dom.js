export const byId = id => document.getElementById(id);

// Strings among the children become text nodes, so no name is ever read as markup.
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter(child => child !== null));
  return made;
}

export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

// Whether the pad stands in for the keys. The style sheet has the same condition.
export const onPhone = matchMedia("(max-width: 720px), (pointer: coarse)");

export function complain(problem) {
  if (problem.name === "AbortError") return;
  Object.assign(byId("trouble"), { hidden: false, textContent: problem.message });
}

// Says what was done, with a button that takes it back.
export function notify(words, label, takeBack) {
  const notice = byId("notice");
  const button = (text, act) => element("button", { onclick: guarded(() => { notice.hidden = true; return act?.(); }) }, text);
  notice.replaceChildren(element("span", {}, words), button(label, takeBack), button("Close"));
  notice.hidden = false;
}

// An event handler whose failure is shown on the page.
export const guarded = handler => async (...given) => {
  try {
    byId("trouble").hidden = true;
    await handler(...given);
  } catch (problem) {
    complain(problem);
  }
};

// Fills a list, and keeps the nodes whose keys it had before, so that a click on one is not lost.
export function fill(list, items, keyOf, make) {
  const before = new Map([...list.children].map(node => [node.key, node]));
  const nodes = items.map(item => before.get(keyOf(item)) ?? Object.assign(make(item), { key: keyOf(item) }));
  if (nodes.length !== list.children.length || nodes.some((node, index) => node !== list.children[index])) list.replaceChildren(...nodes);
  return nodes;
}

// A row of tick boxes, for choices that are { value, label, title }.
export function offerChoices(list, name, choices, chosen) {
  const make = ({ value, label, title = "" }) =>
    element("label", { className: "chip", title }, element("input", { type: "checkbox", name, value }), label ?? value);
  fill(list, choices, JSON.stringify, make).forEach(({ control }) => control.checked = chosen.includes(control.value));
}

// As editors save text: UTF-16 or UTF-8, or else Windows-1252.
export async function readText(file) {
  if (file.size > 1 << 20) throw new Error(`${file.name} is larger than the limit of 1 MiB.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const wide = bytes[0] === 0xff || bytes[1] === 0 ? "utf-16le" : bytes[0] === 0xfe || bytes[0] === 0 ? "utf-16be" : null;
  try {
    return new TextDecoder(wide ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
