import { api } from "./api.js";
import { complain, element, guarded, onPhone } from "./dom.js";
import { Keys } from "./keys.js";

// The pace at which GVGAI lets a person play.
const TICK_MS = 1000 / 15;
const PAD = { U: "↑", L: "←", D: "↓", R: "→", S: "Use" };

// A level to play or watch. It runs only while its board has the focus, so leaving it pauses the game.
export class Player {
  #play = null;
  #canvas = element("canvas", { className: "board", tabIndex: 0, role: "application", ariaLabel: "The game. Use the arrow keys and the space bar." });
  #banner = element("span", { className: "banner", role: "status" });
  #status = element("output", { ariaLive: "off" });
  #legend = element("ul", { className: "legend" });

  // `events` may have started() and ended(solution or null), both for the person's own plays.
  constructor(home, events = {}) {
    Object.assign(this, { home, events });
    this.pad = Object.entries(PAD).map(([letter, label]) => {
      const button = element("button", { tabIndex: -1 }, label);
      button.dataset.key = letter;
      button.onpointerdown = event => { event.preventDefault(); this.#canvas.focus({ preventScroll: true }); this.#press(letter); };
      button.onpointerup = button.onpointerleave = () => this.#play?.keys.release(letter);
      return button;
    });
    const restart = guarded(async () => { await this.show(this.game, this.rows); this.focus(); });
    home.className = "player";
    home.append(
      this.#canvas,
      element("div", { className: "console" },
        element("p", { className: "standing" }, this.#status, this.#banner),
        element("div", { className: "pad" }, ...this.pad)),
      element("div", { className: "bar" }, element("button", { onclick: restart }, "Restart")),
      this.#legend);
    this.#canvas.onkeydown = event => {
      const letter = Keys.letterOf(event);
      if (letter) event.preventDefault();

      // A key that is still held from the last level does not start this one.
      if (letter && (!event.repeat || this.#play?.running)) this.#press(letter);
      else if (event.code === "Enter") restart();
    };
    this.#canvas.onkeyup = event => Keys.letterOf(event) && this.#play?.keys.release(Keys.letterOf(event));
    this.#canvas.onblur = () => this.#play?.keys.release();
    new ResizeObserver(() => this.#play && this.#draw(this.#play)).observe(home);
  }

  focus() {
    this.#canvas.focus({ preventScroll: true });
  }

  // Shows a level at its start. With a solution, that is played; without, the first key starts the game.
  async show(game, rows, solution = null) {
    const request = this.request = {};
    Object.assign(this, { game, rows });
    this.#play = null;
    delete this.home.dataset.state;
    const { id, tileSize, frame } = await api("plays", { game: game.text, rows, seed: solution?.seed });
    if (request !== this.request) return;
    const play = this.#play = { id, tileSize, sprites: new Map(), keys: new Keys(game.painter.pulse), script: solution?.actions, running: false };
    this.#legend.replaceChildren(...game.painter.legend(rows));
    this.#take(play, frame);
    const actions = game.guide.controls.map(control => control.actions).join("");
    this.pad.forEach(button => button.disabled = actions !== "" && !actions.includes(button.dataset.key));
    this.#announce("ready", solution ? "" : onPhone.matches ? "Tap the pad to start." : "Click the level and press a key to start.");
    if (solution) this.#run(play).catch(complain);
  }

  stop() {
    this.#play = this.request = null;
  }

  #press(letter) {
    const play = this.#play;
    if (!play || play.script || play.frame.outcome !== "running") return;
    play.keys.press(letter);
    if (play.running) return;
    this.#canvas.scrollIntoView({ block: "nearest" });
    this.events.started?.();
    this.#run(play).catch(complain);
  }

  async #run(play) {
    play.running = true;
    this.#announce("running", "");
    for (let due = performance.now(); play.frame.outcome === "running";) {
      if (!play.script && (document.activeElement !== this.#canvas || !document.hasFocus())) {
        play.running = false;
        return this.#announce("paused", onPhone.matches ? "Paused. Tap the pad to go on." : "Paused. Click the level and press a key.");
      }
      const frame = await api(`plays/${play.id}`, { actions: play.script ? play.script[play.frame.tick] ?? "N" : play.keys.next() });
      if (play !== this.#play) return;
      this.#take(play, frame);
      due = Math.max(due + TICK_MS, performance.now());
      await new Promise(resume => setTimeout(resume, due - performance.now()));
      if (play !== this.#play) return;
    }
    const { outcome, score, tick, fault, solution } = play.frame;
    const who = play.script ? "The expert" : "You";
    const words = outcome === "win" ? `${who} won` : outcome === "loss" ? `${who} lost` : `The game broke down: ${fault ?? "too many warnings"}`;
    this.#announce(outcome, `${words}, with a score of ${score} after ${tick} ticks.${onPhone.matches ? "" : " Enter restarts."}`);
    if (!play.script) this.events.ended?.(solution);
  }

  #announce(state, words) {
    this.home.dataset.state = state;
    this.#banner.textContent = words;
  }

  #take(play, frame) {
    play.frame = frame;
    frame.sprites.forEach(({ type, boxes }) => play.sprites.set(type, boxes));
    const health = frame.health ? [`health ${frame.health}`] : [];
    const resources = frame.resources.map(held => held.replace("=", " "));
    this.#status.textContent = [`Score ${frame.score}`, `tick ${frame.tick}`, ...health, ...resources].join(" · ");
    this.#draw(play);
  }

  #draw(play) {
    const { painter } = this.game;
    if (play.room !== this.home.clientWidth) {
      play.room = this.home.clientWidth;
      const height = onPhone.matches ? Math.max(150, innerHeight - 420) : Math.max(240, innerHeight - 340);
      play.pixels = painter.fit(this.#canvas, this.rows[0].length, this.rows.length, play.room, height);
    }
    painter.draw(this.#canvas, play.sprites, play.tileSize, play.pixels, false);
  }
}
