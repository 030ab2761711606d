import { api } from "./api.js";
import { byId, guarded, onPhone } from "./dom.js";
import { showGuide } from "./guide.js";
import { Player } from "./player.js";
import { rulesOf, studio } from "./studio.js";

const choices = [...byId("choices").querySelectorAll("button")];
const tried = new Set();
const players = ["vote-first", "vote-second"].map(id => new Player(byId(id), { started: () => { tried.add(id); offerChoices(); } }));
let ballot = null;
let rules = null;
let cast = 0;
let showTitle;

const guide = () => rules && showGuide(byId("vote-guide"), rules.guide);

// As in the competition, a vote comes after playing both.
function offerChoices() {
  choices.forEach(button => button.disabled = tried.size < 2);
  const thanks = cast ? `Thank you. ${cast} ${cast > 1 ? "votes" : "vote"} stored. ` : "";
  byId("vote-status").textContent = thanks + (tried.size < 2 ? "Play both levels to vote." : "");
}

async function nextBallot() {
  ballot = null;
  tried.clear();
  offerChoices();
  const drawn = await api("ballots", {});
  rules = await rulesOf(drawn.game);
  voteView.title = drawn.name;
  showTitle();
  guide();
  byId("voting").hidden = false;
  byId("vote-game").textContent = drawn.name;
  byId("vote-rules").textContent = drawn.game;
  await Promise.all(players.map((player, index) => player.show(rules, drawn.levels[index])));
  ballot = drawn;
}

async function vote({ target }) {
  choices.forEach(button => button.disabled = true);
  try {
    await api(`ballots/${ballot.id}/vote`, { choice: target.dataset.choice, voter: byId("voter").value });
    cast++;
  } finally {
    await nextBallot();
  }
}

export const voteView = {
  title: "",

  start(onTitle) {
    showTitle = onTitle;
    onPhone.addEventListener("change", guide);
    byId("no-vote").hidden = studio.setup.voting;
    choices.forEach(button => button.onclick = guarded(vote));
  },

  enter: () => studio.setup.voting && !ballot ? nextBallot() : undefined,
};
