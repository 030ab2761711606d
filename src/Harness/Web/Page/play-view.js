import { api } from "./api.js";
import { byId, downloads, guarded } from "./dom.js";
import { Player } from "./player.js";
import { studio } from "./studio.js";

const offerDownloads = () => byId("play-downloads").replaceChildren(...downloads(studio.game.name, studio.level));

const player = new Player(byId("player"), {
  won(solution) {
    studio.level.solution ??= solution;
    offerDownloads();
  },
});

// The level's own solution is sent along, because the rules may have changed since it was found.
async function watch() {
  const { game, level } = studio;
  const button = Object.assign(byId("watch-expert"), { disabled: true });
  try {
    const known = level.solution && { seed: level.solution.seed, actions: level.solution.actions };
    for (const agentSteps of [200, 2500]) {
      level.solution = (await api("evaluations", { game: game.text, rows: level.rows, solution: known, agentSteps })).solution;
      if (level.solution) break;
    }
  } finally {
    button.disabled = false;
  }
  if (level !== studio.level || location.hash !== "#play") return;
  offerDownloads();
  if (!level.solution) throw new Error("The expert found no way to win this level.");
  await player.show(game, level.rows, level.solution);
  player.focus();
}

export const playView = {
  start() {
    byId("watch-expert").onclick = guarded(watch);
  },

  async enter() {
    const { game, level } = studio;
    byId("playing").hidden = !(level && game.painter);
    byId("no-level").hidden = Boolean(level);
    if (!game.painter) throw new Error("The game has errors. Fix them in the Game view first.");
    if (!level) return;
    byId("level-name").textContent = level.name;
    offerDownloads();
    await player.show(game, level.rows);
    player.focus();
  },

  leave: () => player.stop(),
};
