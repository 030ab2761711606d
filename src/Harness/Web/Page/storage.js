import { byId } from "./dom.js";

// The version of the records' form is part of the key.
const PREFIX = "metagen/1/";
const records = new Map();
const unsaved = new Set();
const listeners = [];

// Each record is { kind, id, ... } and has a key of its own in the browser's storage, so two tabs overwrite each other only if both change the same one.
const keyOf = ({ kind, id }) => `${PREFIX}${kind}/${id}`;

// A record that another tab has changed stays the same object.
function read(key, text) {
  if (!key?.startsWith(PREFIX)) return;
  if (text === null) return records.delete(key);
  try {
    records.set(key, Object.assign(records.get(key) ?? {}, JSON.parse(text)));
  } catch (problem) {
    console.warn(`${key} cannot be read, and is left as it is.`, problem);
  }
}

function attempt(key, write) {
  try {
    write();
    unsaved.delete(key);
  } catch {
    unsaved.add(key);
  }
  byId("unsaved").hidden = !unsaved.size;
}

const announce = () => listeners.forEach(listener => listener());

export const storage = {
  start() {
    attempt("all", () => Object.keys(localStorage).forEach(key => read(key, localStorage.getItem(key))));
    addEventListener("storage", ({ key, newValue }) => { read(key, newValue); announce(); });
    addEventListener("beforeunload", event => unsaved.size && event.preventDefault());
  },

  find: (kind, id) => records.get(keyOf({ kind, id })),

  all: kind => [...records.values()].filter(record => record.kind === kind).sort((one, other) => one.made - other.made),

  add(kind, fields) {
    const made = Math.max(Date.now(), ...storage.all(kind).map(record => record.made + 1));
    return storage.save({ id: crypto.getRandomValues(new Uint32Array(2)).join("-"), ...fields, kind, made });
  },

  save(record, changes = {}) {
    records.set(keyOf(record), Object.assign(record, changes));
    attempt(keyOf(record), () => localStorage.setItem(keyOf(record), JSON.stringify(record)));
    queueMicrotask(announce);
    return record;
  },

  // What did not fit may fit now.
  remove(record) {
    records.delete(keyOf(record));
    attempt(keyOf(record), () => localStorage.removeItem(keyOf(record)));
    [...unsaved].filter(key => records.has(key)).forEach(key => storage.save(records.get(key)));
    queueMicrotask(announce);
  },

  onChange: listener => listeners.push(listener),
};
