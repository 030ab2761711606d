const LETTERS = { ArrowUp: "U", ArrowLeft: "L", ArrowDown: "D", ArrowRight: "R", Space: "S", KeyW: "U", KeyA: "L", KeyS: "D", KeyD: "R" };
const MOST_WAITING = 8;

// Turns key presses into one action a tick. No press is lost, however short. A held key repeats, unless the game asks for pulses.
export class Keys {
  #pressed = [];
  #held = [];

  constructor(pulse) {
    this.pulse = pulse;
  }

  static letterOf(event) {
    return event.ctrlKey || event.metaKey || event.altKey ? undefined : LETTERS[event.code];
  }

  press(letter) {
    if (this.#held.includes(letter)) return;
    this.#held.push(letter);
    if (this.#pressed.length < MOST_WAITING) this.#pressed.push(letter);
  }

  release(letter) {
    this.#held = this.#held.filter(other => letter !== undefined && other !== letter);
  }

  next() {
    return this.#pressed.shift() ?? (this.pulse ? null : this.#held.at(-1)) ?? "N";
  }
}
