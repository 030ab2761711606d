import { byId, element, fill, offerChoices } from "./dom.js";
import { searchOf } from "./searches.js";
import { storage } from "./storage.js";
import { studio } from "./studio.js";
import { work } from "./work.js";

// The settings of a search. They are stored with the game as they are typed.
const form = byId("search");
const FIELDS = { generator: "designer", seconds: "20", count: "1", seed: "", difficulty: "", width: "", height: "", from: "", change: "" };

const ticked = name => [...form.querySelectorAll(`[name=${name}]:checked`)].map(box => box.value);

// What does not go with the other settings is switched off, and so is not sent.
function enable() {
  const { generator, difficulty, width, height, from, change } = form.elements;
  const designs = generator.value === "designer";
  from.disabled = !designs && generator.value !== "genetic";
  const starts = !from.disabled && from.value !== "";
  change.disabled = !designs || !starts;
  difficulty.disabled = !designs || (starts && ["easier", "harder"].includes(change.value));
  byId("like").disabled = !designs || starts;
  byId("require").disabled = !designs;
  width.disabled = height.disabled = !designs || starts || ticked("like").length > 0;
}

export const searchForm = {
  start(onSubmit) {
    const { generator, seconds, count, width, height } = form.elements;
    const { generators, limits } = studio.setup;
    generator.append(...generators.map(name => element("option", {}, name)));
    [seconds.max, count.max, width.max, height.max] = [limits.seconds, limits.count, limits.side, limits.side];
    form.oninput = () => storage.save(searchOf(work.game), {
      form: { ...Object.fromEntries(Object.keys(FIELDS).map(name => [name, form.elements[name].value])), like: ticked("like"), require: ticked("require") },
    });
    form.onsubmit = event => {
      event.preventDefault();
      onSubmit();
    };
  },

  show() {
    const values = { ...FIELDS, like: [], require: [], ...searchOf(work.game).form };
    const { guide } = studio.rules;
    const levels = work.levels.map(level => ({ value: level.id, label: level.name }));
    const sprites = (guide?.mechanics ?? []).filter(({ name }) => guide.requirable.includes(name))
      .map(({ name, description }) => ({ value: name, title: description }));
    fill(form.elements.from, [{ value: "", label: "nothing" }, ...levels], JSON.stringify, ({ value, label }) => element("option", { value }, label));
    if (!levels.some(level => level.value === values.from)) values.from = "";
    offerChoices(byId("like").lastElementChild, "like", levels, values.like);
    offerChoices(byId("require").lastElementChild, "require", sprites, values.require);
    [byId("like").hidden, byId("require").hidden] = [!levels.length, !sprites.length];
    Object.keys(FIELDS).filter(name => form.elements[name].value !== values[name]).forEach(name => form.elements[name].value = values[name]);
    enable();
  },

  // The fields of /api/searches.
  settings() {
    const data = new FormData(form);
    const levelOf = id => storage.find("level", id);
    const from = levelOf(data.get("from"));
    return {
      ...Object.fromEntries([...data].filter(([, value]) => value !== "")),
      like: data.getAll("like").map(id => ({ rows: levelOf(id).rows })),
      require: data.getAll("require"),
      from: from?.rows,
      solution: from?.solution,
      keep: data.get("generator") === "designer" ? from?.pins : undefined,
    };
  },
};
