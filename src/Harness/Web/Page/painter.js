import { element } from "./dom.js";

const FIELDS = 5;
const FAINT = 0.35;

const fullest = entries => entries.sort((one, other) => other.types.length - one.types.length)[0]?.symbol;

// Draws one game, from the `looks` that /api/check gives for it.
export class Painter {
  static async of(looks) {
    const load = async source => {
      const image = Object.assign(new Image(), { src: source });
      await image.decode();
      return image;
    };
    const types = await Promise.all(looks.types.map(async type => ({
      ...type,
      images: type.art && await Promise.all(type.art.map(load)),
      strokes: type.strokes.map(stroke => ({ ...stroke, path: new Path2D(stroke.path) })),
    })));
    return Object.assign(new Painter(), looks, { types, stamps: new Map(), hasArt: types.some(type => type.images) });
  }

  typesOf(symbol) {
    const ids = this.symbols.find(entry => entry.symbol === symbol)?.types ?? [];
    return this.types.filter(type => ids.includes(type.id));
  }

  isAvatar(symbol) {
    return this.symbols.some(entry => entry.symbol === symbol && entry.avatar);
  }

  // The bare floor under a character: the fullest other one whose sprites it all has.
  floorUnder(symbol) {
    const own = this.symbols.find(entry => entry.symbol === symbol)?.types ?? [];
    return fullest(this.symbols.filter(entry => !entry.avatar && entry.types.length < own.length && entry.types.every(type => own.includes(type)))) ?? " ";
  }

  get avatar() {
    return fullest(this.symbols.filter(entry => entry.avatar)) ?? "A";
  }

  get floor() {
    return this.floorUnder(this.avatar);
  }

  // Sizes a canvas for a level within some room, and returns the device pixels of a tile.
  fit(canvas, columns, rows, width, height) {
    const shown = Math.max(2, Math.floor(Math.min(56, width / columns, height / rows)));
    const pixels = shown * Math.min(3, Math.ceil(devicePixelRatio));
    Object.assign(canvas, { width: columns * pixels, height: rows * pixels });
    canvas.style.width = `${columns * shown}px`;
    return pixels;
  }

  // A level as its text has it, with invisible sprites shown faintly.
  drawRows(canvas, rows, width, height) {
    const pixels = this.fit(canvas, rows[0].length, rows.length, width, height);
    const sprites = new Map(this.types.map(type => [type.id, []]));
    rows.forEach((row, y) => row.split("").forEach((symbol, x) => this.typesOf(symbol).forEach(type => sprites.get(type.id).push(x, y, 1, 1, 0))));
    this.draw(canvas, sprites, 1, pixels, true);
    return pixels;
  }

  // `sprites` maps a type's id to its x, y, width, height and degrees in turn, where a tile measures `tile`.
  draw(canvas, sprites, tile, pixels, showsInvisible, paper = this.paper) {
    const pen = canvas.getContext("2d");
    pen.resetTransform();
    Object.assign(pen, { globalAlpha: 1, fillStyle: paper, imageSmoothingEnabled: !this.hasArt }).fillRect(0, 0, canvas.width, canvas.height);
    for (const type of this.types.filter(type => showsInvisible || !type.invisible)) {
      const boxes = sprites.get(type.id) ?? [];
      const places = new Set(type.images?.length > 1 ? boxes.map((x, at) => at % FIELDS ? null : `${x},${boxes[at + 1]}`) : []);
      const beside = (at, dx, dy) => places.has(`${boxes[at] + dx * tile},${boxes[at + 1] + dy * tile}`);
      pen.globalAlpha = type.invisible ? FAINT : 1;
      for (let at = 0; at < boxes.length; at += FIELDS) {
        const [x, y, width, height] = boxes.slice(at, at + 4).map(length => Math.round(length * pixels / tile));
        const image = type.images?.[places.size ? beside(at, -1, 0) + 2 * beside(at, 1, 0) + 4 * beside(at, 0, -1) + 8 * beside(at, 0, 1) : 0];
        const scale = image ? type.shrink : 1;
        pen.setTransform(scale, 0, 0, scale, x + width / 2, y + height / 2);
        if (type.turns && !image) pen.rotate(boxes[at + 4] * Math.PI / 180);
        pen.drawImage(image ?? this.#stamp(type, pixels), -width / 2, -height / 2, width, height);
      }
    }
    pen.resetTransform();
    pen.globalAlpha = 1;
  }

  swatch(types) {
    const canvas = element("canvas");
    this.draw(canvas, new Map(types.map(type => [type.id, [0, 0, 1, 1, 0]])), 1, this.fit(canvas, 1, 1, 24, 24), true, this.hasArt ? "#868e96" : this.paper);
    return canvas;
  }

  legend(rows) {
    const types = new Set([...new Set(rows.join(""))].flatMap(symbol => this.typesOf(symbol)).filter(type => !type.invisible));
    return [...types].map(type => element("li", {}, this.swatch([type]), type.name, element("span", { className: "hint" }, type.remark)));
  }

  #stamp(type, pixels) {
    const key = `${type.id} ${pixels}`;
    if (!this.stamps.has(key)) {
      const canvas = element("canvas", { width: pixels, height: pixels });
      const pen = Object.assign(canvas.getContext("2d"), { lineWidth: this.lineWidth, lineJoin: "round" });
      pen.scale(pixels / this.size, pixels / this.size);
      for (const { path, colour, filled } of type.strokes) {
        pen.fillStyle = pen.strokeStyle = colour;
        if (filled) pen.fill(path, "evenodd");
        else pen.stroke(path);
      }
      this.stamps.set(key, canvas);
    }
    return this.stamps.get(key);
  }
}
