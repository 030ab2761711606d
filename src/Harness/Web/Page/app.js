import { api } from "./api.js";
import { guarded } from "./dom.js";
import { editView } from "./edit-view.js";
import { gameView } from "./game-view.js";
import { playView } from "./play-view.js";
import { searchView } from "./search-view.js";
import { studio } from "./studio.js";
import { voteView } from "./vote-view.js";

// A view may have start(), called once, and enter() and leave().
const views = new Map(Object.entries({ game: gameView, generate: searchView, play: playView, edit: editView, vote: voteView }));
let shown = null;

async function navigate() {
  await shown?.leave?.();
  const name = views.has(location.hash.slice(1)) ? location.hash.slice(1) : "game";
  document.querySelectorAll("section").forEach(section => section.hidden = section.dataset.view !== name);
  document.querySelectorAll("nav a").forEach(link => link.ariaCurrent = link.hash === `#${name}` ? "page" : null);
  shown = views.get(name);
  await shown.enter?.();
}

await guarded(async () => {
  studio.setup = await api("setup");
  for (const view of views.values()) await view.start();
  addEventListener("hashchange", guarded(navigate));
  await navigate();
})();
