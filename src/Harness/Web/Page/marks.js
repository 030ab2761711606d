// What is drawn over a level. The key under the editor's board has the same colours.
const COLOURS = { route: "#1971c2", bypass: "#e8590c", idle: "#c2255c", pin: "#6741d9", changed: "#f59f00", cursor: "#f76707" };

export class Marks {
  constructor(canvas, rows) {
    Object.assign(this, { pen: canvas.getContext("2d"), pixels: canvas.width / rows[0].length, rows });
  }

  // A line through the middles of some tiles. A jump, as through a portal, is left out.
  path(tiles, kind) {
    const shift = kind === "bypass" ? 0.64 : 0.5;
    const line = new Path2D();
    tiles.forEach(([x, y], at) => {
      const isStep = at > 0 && Math.abs(x - tiles[at - 1][0]) + Math.abs(y - tiles[at - 1][1]) <= 2;
      line[isStep ? "lineTo" : "moveTo"]((x + shift) * this.pixels, (y + shift) * this.pixels);
    });
    this.#stroke(line, kind, kind === "bypass" ? [this.pixels / 5, this.pixels / 5] : []);
  }

  ring([x, y]) {
    const circle = new Path2D();
    circle.arc((x + 0.5) * this.pixels, (y + 0.5) * this.pixels, this.pixels * 0.44, 0, 2 * Math.PI);
    this.#stroke(circle, "idle");
  }

  box([x, y], kind) {
    const square = new Path2D();
    square.rect((x + 0.05) * this.pixels, (y + 0.05) * this.pixels, this.pixels * 0.9, this.pixels * 0.9);
    this.#stroke(square, kind);
  }

  pins(mask) {
    const { pen, pixels } = this;
    for (const [x, y] of this.#tiles((across, down) => mask?.[down]?.[across] === "x")) {
      Object.assign(pen, { fillStyle: `${COLOURS.pin}40` }).fillRect(x * pixels, y * pixels, pixels, pixels);
      const head = new Path2D();
      head.arc((x + 0.78) * pixels, (y + 0.22) * pixels, pixels * 0.1, 0, 2 * Math.PI);
      this.#stroke(head, "pin");
      Object.assign(pen, { fillStyle: COLOURS.pin }).fill(head);
    }
  }

  changes(before) {
    this.#tiles((x, y) => this.rows[y][x] !== before[y][x]).forEach(tile => this.box(tile, "changed"));
  }

  #tiles(picked) {
    return this.rows.flatMap((row, y) => row.split("").map((_, x) => [x, y])).filter(tile => picked(...tile));
  }

  // With a white edge, to show on any art.
  #stroke(shape, kind, dashes = []) {
    const width = Math.max(1.5, this.pixels / 13);
    this.pen.setLineDash(dashes);
    for (const [strokeStyle, lineWidth] of [["#ffffffc0", width * 1.8], [COLOURS[kind], width]]) {
      Object.assign(this.pen, { strokeStyle, lineWidth, lineJoin: "round", lineCap: "round" }).stroke(shape);
    }
  }
}
