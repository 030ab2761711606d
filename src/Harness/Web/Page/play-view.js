import { pause, playOf } from "./api.js";
import { critique } from "./checks.js";
import { byId, guarded, onPhone } from "./dom.js";
import { levelDownloads } from "./downloads.js";
import { Endless } from "./endless.js";
import { showGuide } from "./guide.js";
import { Player } from "./player.js";
import { storage } from "./storage.js";
import { BROKEN, studio } from "./studio.js";
import { work } from "./work.js";

// How long the end of a play stays on the screen in endless mode.
const LINGER_MS = 1200;
let endless = null;
let advancing = null;

const player = new Player(byId("player"), {
  ended(solution) {
    if (solution) keepWin(solution);
    if (endless) guarded(advance)(Boolean(solution), LINGER_MS);
  },
});

// A person may win a level that the solver did not, which is then checked again.
function keepWin(solution) {
  const { level } = work;
  if (!level.solution || !level.verdict?.won) storage.save(level, { solution: playOf(solution), verdict: null });
}

async function advance(hasWon, linger = 0) {
  const own = endless;
  if (advancing === own) return;
  advancing = own;
  byId("endless-status").textContent = `Designing ${!work.level ? "the first" : hasWon ? "a harder" : "an easier"} level…`;
  try {
    const [{ level, words }] = await Promise.all([own.next(hasWon), pause(linger)]);
    if (own !== endless) return;
    work.go({ level: level.id });
    await show(words);
  } catch (problem) {
    if (own === endless) setEndless(false);
    throw problem;
  }
}

function setEndless(isOn, words = "The next level is designed while you play: harder after a win, easier after a loss.") {
  endless?.stop();
  endless = isOn ? new Endless(studio.rules, work.level) : null;
  if (work.endless !== isOn) work.go({ endless: isOn });
  byId("endless").ariaPressed = isOn;
  byId("give-up").hidden = !(isOn && work.level);
  byId("endless-status").textContent = isOn ? words : "";
  if (isOn && !work.level) guarded(advance)(true);
}

async function show(words) {
  const { level } = work;
  document.querySelectorAll(".with-level").forEach(part => part.hidden = !level);
  byId("no-level").hidden = Boolean(level);
  byId("level-name").textContent = level?.name ?? "";
  setEndless(work.endless && studio.rules.ok, words);
  if (!level) return;
  await player.show(studio.rules, level.rows);
  player.focus();
}

// The level's own solution is sent along, because the rules may have changed since it was found.
async function watch({ target }) {
  const { level } = work;
  target.disabled = true;
  const { solution } = await critique(level, studio.rules).finally(() => target.disabled = false);
  if (level !== work.level || location.hash !== "#play") return;
  if (!solution) throw new Error("The expert found no way to win this level.");
  await player.show(studio.rules, level.rows, solution);
  player.focus();
}

const guide = () => studio.rules?.guide && showGuide(byId("play-guide"), studio.rules.guide);

export const playView = {
  start() {
    byId("watch-expert").onclick = guarded(watch);
    byId("endless").onclick = () => { setEndless(!endless); player.focus(); };
    byId("give-up").onclick = guarded(() => advance(false));
    byId("play-downloads").append(...levelDownloads());
    onPhone.addEventListener("change", guide);
  },

  enter() {
    byId("player").closest("section").hidden = !studio.rules.painter;
    if (!studio.rules.painter) throw new Error(BROKEN);
    byId("endless").disabled = !studio.rules.ok;
    guide();
    return show();
  },

  leave() {
    player.stop();
    endless?.stop();
    endless = null;
  },
};
