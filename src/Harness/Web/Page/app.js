import { api } from "./api.js";
import { byId, guarded } from "./dom.js";
import { editView } from "./edit-view.js";
import { gameView, openBundled } from "./game-view.js";
import { playView } from "./play-view.js";
import { searchView } from "./search-view.js";
import { followSearches } from "./searches.js";
import { storage } from "./storage.js";
import { checkRules, studio } from "./studio.js";
import { voteView } from "./vote-view.js";
import { work } from "./work.js";

// A view has start(), called once, and enter(). It may have leave(), update() for when the work or the window has changed, and a title.
const views = new Map(Object.entries({ game: gameView, generate: searchView, play: playView, edit: editView, vote: voteView }));
let shown = null;
let navigation = 0;

const showTitle = () => byId("game-name").textContent = shown === voteView ? voteView.title : work.game.name;

async function navigate() {
  const own = ++navigation;
  shown?.leave?.();
  shown = null;
  byId("notice").hidden = true;
  if (!work.game) await openBundled(studio.setup.games[0]);
  await checkRules();
  if (own !== navigation) return;
  const name = views.has(location.hash.slice(1)) ? location.hash.slice(1) : "game";
  document.querySelectorAll("section").forEach(section => section.hidden = section.dataset.view !== name);
  document.querySelectorAll("nav a").forEach(link => link.ariaCurrent = link.hash === `#${name}` ? "page" : null);
  shown = views.get(name);
  showTitle();
  await shown.enter();
}

// Another tab may have changed the rules, or removed the game. Only the Game view follows that by itself.
function update() {
  followSearches();
  if (!shown || !work.game) return;
  if (shown !== gameView && shown !== voteView && studio.rules.text !== work.game.text) return guarded(navigate)();
  showTitle();
  shown.update?.();
}

await guarded(async () => {
  work.start();
  studio.setup = await api("setup");
  views.forEach(view => view.start(showTitle));
  storage.onChange(update);
  addEventListener("resize", update);
  addEventListener("hashchange", guarded(navigate));
  followSearches();
  await navigate();
})();
