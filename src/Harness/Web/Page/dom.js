export const byId = id => document.getElementById(id);

// Strings among the children become text nodes, so no name is ever read as markup.
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter(child => child !== null));
  return made;
}

export function complain(problem) {
  if (problem.name === "AbortError") return;
  Object.assign(byId("trouble"), { hidden: false, textContent: problem.message });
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

// GVGAI's names for a level and for an action log of it.
export function downloads(gameName, level) {
  const save = (label, name, text) => element("button", {
    disabled: !text,
    onclick() {
      const href = URL.createObjectURL(new Blob([text], { type: "text/plain" }));
      element("a", { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), 10000);
    },
  }, label);
  return [
    save("Download level", `${gameName}_lvl0.txt`, level.rows.join("\n") + "\n"),
    save("Download solution", `${gameName}_lvl0.solution.txt`, level.solution?.log),
  ];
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
