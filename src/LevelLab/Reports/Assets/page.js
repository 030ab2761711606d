
"use strict";

const FIELDS = 5;
const MOVES = { N: "wait", U: "up", L: "left", D: "down", R: "right", S: "use" };

// Recording.cs describes the format. A frame shares the lists of the types that did not change with the frame before.
async function readFrames(base64) {
  const packed = Uint8Array.from(atob(base64), letter => letter.charCodeAt(0));
  const stream = new Response(packed).body.pipeThrough(new DecompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  let at = 0;
  const next = () => {
    let value = 0;
    for (let weight = 1, more = true; more; weight *= 128) {
      more = bytes[at] >= 128;
      value += (bytes[at++] & 127) * weight;
    }
    return value % 2 ? -(value + 1) / 2 : value / 2;
  };

  const frames = [];
  for (let frame = { score: 0, sprites: [] }; at < bytes.length; frames.push(frame)) {
    frame = { score: frame.score + next(), sprites: frame.sprites.slice() };
    for (let type = next() - 1; type >= 0; type = next() - 1) {
      const before = frame.sprites[type] ?? [];
      frame.sprites[type] = Int32Array.from({ length: next() * FIELDS }, (_, index) => (before[index] ?? 0) + next());
    }
  }
  return frames;
}

// Each type is drawn once, at the size of a tile, and copied from there.
function stamp(look, pixels, { size, lineWidth }) {
  const canvas = Object.assign(document.createElement("canvas"), { width: pixels, height: pixels });
  const pen = Object.assign(canvas.getContext("2d"), { lineWidth: +lineWidth, lineJoin: "round" });
  pen.scale(pixels / size, pixels / size);
  for (const { dataset: { path, fill, line } } of look.children) {
    pen.fillStyle = pen.strokeStyle = fill ?? line;
    if (fill) pen.fill(new Path2D(path), "evenodd");
    else pen.stroke(new Path2D(path));
  }
  return { canvas, type: +look.dataset.type, opacity: +look.dataset.opacity };
}

function painter(player) {
  const { columns, rows, tile, paper } = player.dataset;
  const shown = Math.max(1, Math.floor(Math.min(44, 990 / columns, 480 / rows)));
  const pixels = shown * Math.max(2, Math.ceil(devicePixelRatio));
  const canvas = Object.assign(player.querySelector("canvas"), { width: columns * pixels, height: rows * pixels });
  canvas.style.width = `${columns * shown}px`;
  const pen = canvas.getContext("2d");
  const stamps = [...player.querySelectorAll("[data-type]")].map(look => stamp(look, pixels, player.dataset));
  return frame => {
    pen.resetTransform();
    Object.assign(pen, { globalAlpha: 1, fillStyle: paper }).fillRect(0, 0, canvas.width, canvas.height);
    for (const { canvas: picture, type, opacity } of stamps) {
      const sprites = frame.sprites[type] ?? [];
      pen.globalAlpha = opacity;
      for (let at = 0; at < sprites.length; at += FIELDS) {
        const [x, y, width, height] = sprites.slice(at, at + 4).map(length => Math.round(length * pixels / tile));
        pen.setTransform(1, 0, 0, 1, x + width / 2, y + height / 2);
        pen.rotate(sprites[at + 4] * Math.PI / 180);
        pen.drawImage(picture, -width / 2, -height / 2, width, height);
      }
    }
  };
}

// Puts a cursor on the danger curve, which can be dragged. Returns the function that moves it to a share of the play.
function cursor(player, seek) {
  const chart = player.nextElementSibling.querySelector("svg");
  const [left, top, width, height] = player.dataset.plot.split(" ").map(Number);
  const line = chart.appendChild(document.createElementNS(chart.namespaceURI, "path"));
  line.setAttribute("class", "cursor");
  line.setAttribute("stroke", "#212529");
  chart.onpointerdown = chart.onpointermove = event => {
    if (event.buttons === 1) seek((new DOMPoint(event.clientX, event.clientY).matrixTransform(chart.getScreenCTM().inverse()).x - left) / width);
  };
  return share => line.setAttribute("d", `M${left + share * width} ${top}v${height}`);
}

async function animate(player) {
  const [button, slider, speed, status] = ["button", "input", "select", "output"].map(name => player.querySelector(name));
  status.textContent = "This browser cannot show the animation.";
  const frames = await readFrames(player.dataset.frames);
  const last = frames.length - 1;
  const paint = painter(player);
  const moveCursor = cursor(player, share => seek(Math.round(share * last)));
  let timer = null;

  function show(wanted) {
    const tick = slider.value = Math.max(0, Math.min(last, wanted));
    paint(frames[tick]);
    moveCursor(tick / Math.max(1, last));
    status.textContent = `Tick ${tick} of ${last}, score ${frames[tick].score}, ${tick < last ? `next: ${MOVES[player.dataset.actions[tick]]}` : "won"}`;
    if (tick === last) pause();
  }

  function pause() {
    clearInterval(timer);
    timer = null;
    button.textContent = "Play";
  }

  function play() {
    pause();
    const from = +slider.value < last ? +slider.value : 0;
    const began = performance.now();
    button.textContent = "Pause";
    timer = setInterval(() => {
      const tick = from + Math.floor((performance.now() - began) * speed.value / 1000);
      if (tick !== +slider.value) show(tick);
    }, 16);
    show(from);
  }

  function seek(tick) {
    pause();
    show(tick);
  }

  button.onclick = () => timer === null ? play() : pause();
  slider.oninput = () => seek(+slider.value);
  speed.onchange = () => timer !== null && play();
  speed.value = last < 30 ? 3 : last < 300 ? 10 : 25;
  button.disabled = false;
  show(0);
}

for (const link of document.querySelectorAll("a[data-svg]")) {
  link.onclick = () => {
    const chart = link.closest("figure").querySelector(".chart > svg").cloneNode(true);
    chart.querySelector(".cursor")?.remove();
    link.href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(chart)], { type: "image/svg+xml" }));
  };
}

const ready = Promise.all([...document.querySelectorAll(".player")].map(animate));
