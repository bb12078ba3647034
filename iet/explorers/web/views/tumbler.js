// A half-filled drum from the side. What turns up out of the sand comes back across from it.
import { Canvas } from "../canvas.js";
import { columns, note, pointerIn } from "../dom.js";
import { Exchange } from "../engine.js";
import { pieceColor } from "../palette.js";
import { player } from "../player.js";
import { drawRoute, drawStrip } from "../strips.js";

const { PI, cos, sin } = Math;
const MARGIN = 34; // around the glass
const THICKNESS = 40;

/** Return the sand along the glass as a strip, from the left surface to the right. */
function unrolled(turn) {
  return new Exchange([2, 1], [turn, 180 - turn].map(BigInt), "halves").state(turn % 180 ? 1 : 0);
}

/** Paint the sand as it began, in a drum of radius 1. Its grains show that it stays rigid. */
function paintSand(canvas) {
  for (const color of [1, 2]) {
    canvas.rectangle({ x: color - 2, y: 0, width: 1, height: 1 }, { fill: pieceColor(color) });
  }
  ["#fff", "#000"].forEach((fill, shade) => {
    const grains = (context) => {
      for (let i = shade; i < 700; i += 2) {
        const [x, y] = [(sin(i) * 9301) % 1, Math.abs((cos(i) * 4973) % 1)];
        context.moveTo(x, y);
        context.arc(x, y, 0.009 + 0.003 * (i % 3), 0, 2 * PI);
      }
    };
    canvas.path(grains, { fill, alpha: 0.22 });
  });
}

/** Draw a clockwise arc with an arrowhead. */
function drawArrow(canvas, [x, y], radius, from, to, color) {
  canvas.path((context) => context.arc(x, y, radius, from, to - 8 / radius), { color, width: 2 });
  const at = (r, angle) => [x + r * cos(angle), y + r * sin(angle)];
  const base = to - 11 / radius;
  canvas.line([at(radius, to), at(radius - 5, base), at(radius + 5, base)], { fill: color });
}

/** Draw the drum, and return where its knob is. */
function drawDrum(canvas, turn) {
  const { context, theme, width, height } = canvas;
  const [center, R, angle] = [[width / 2, height / 2], height / 2 - MARGIN, (turn * PI) / 180];
  const at = (r, a) => [center[0] + r * cos(a), center[1] + r * sin(a)];
  const sector = (from, to) => () => {
    context.moveTo(...center);
    context.arc(...center, R, from, to);
    context.closePath();
  };
  function sand(from, to, turned, alpha) {
    context.save();
    context.beginPath();
    sector(from, to)();
    context.clip();
    context.transform(R, 0, 0, R, ...center);
    context.rotate(turned);
    context.globalAlpha = alpha;
    paintSand(canvas);
    context.restore();
  }
  canvas.dot(...center, { radius: R, fill: theme.shade, ring: false });
  sand(angle, PI, angle, 1);
  sand(PI, PI + angle, angle, 0.3);
  sand(0, angle, angle + PI, 1);

  canvas.path(() => context.arc(...center, R + 3, 0, 2 * PI), { color: theme.line, width: 6 });
  for (let k = 0; k < 24; k++) {
    canvas.line([R, R + 6].map((r) => at(r, angle + (k * PI) / 12)), { color: theme.paper, width: 2 });
  }
  drawArrow(canvas, center, R + 18, 0.66 * PI, 0.86 * PI, theme.muted);
  if (turn > 0) {
    const words = { color: theme.ink, bold: true, size: 13 };
    const [left, right] = [center[0] - R - 20, center[0] + R + 20];
    canvas.path(sector(PI, PI + angle), { width: 1.5, dash: [5, 4] });
    canvas.path(sector(0, angle), { width: 3 });
    drawArrow(canvas, center, 0.42 * R, PI + angle / 2, 2 * PI - 0.03, theme.ink);
    canvas.text("A wedge rises out…", left, 9, words);
    canvas.line([[left + 24, 19], at(0.8 * R, PI + angle / 2)]);
    canvas.text("…and comes back", right, height - 9, { ...words, align: "right" });
    canvas.line([[right - 24, height - 19], at(0.8 * R, angle / 2)]);
  }
  const knob = at(R + 3, PI + angle);
  canvas.dot(...knob, { radius: 11, fill: theme.curves[2] });

  const bed = { x: center[0] - R, y: center[1], width: 2 * R, height: R };
  const describe = (i) => [`${i}° along the glass`, `color ${(i + turn) % 180 < 90 ? 1 : 2}`];
  canvas.probe.points(bed, 180, (i) => at(R - 8, PI - (i * PI) / 180), describe, { along: "xy" });
  return knob;
}

function drawUnrolled(canvas, turn) {
  const { width, height, theme } = canvas;
  const [top, bottom, cut] = [height / 2 - 90, height / 2 + 50, (turn / 180) * width];
  const words = { color: theme.ink, bold: true, size: 13 };
  const strip = (y, from = 1.5, to = width - 1.5) => ({ x: from, y, width: to - from, height: THICKNESS });
  const ends = [top + THICKNESS, bottom];
  drawRoute(canvas, [cut, width], [0, width - cut], ends, { fill: theme.shade });
  drawRoute(canvas, [0, cut], [width - cut, width], ends, { fill: theme.ink, alpha: 0.2 });
  canvas.text("The sand along the glass, unrolled", 0, top - 14, words);
  drawStrip(canvas, strip(top), unrolled(0), { name: "Before" });
  drawStrip(canvas, strip(bottom), unrolled(turn), { name: "After" });
  canvas.text(`After a turn of ${turn}°`, 0, bottom + THICKNESS + 16, words);
  if (turn === 0) return;
  for (const [x, y] of [[cut, top], [width - cut - 5, bottom]]) {
    canvas.rectangle(strip(y, x, x + 5), { fill: theme.paper });
  }
  canvas.rectangle(strip(top, 1.5, cut), { width: 1.5, dash: [5, 4] });
  canvas.rectangle(strip(bottom, width - cut), { width: 3 });
  canvas.text("the wedge", width / 2, height / 2, { align: "center", color: theme.ink, halo: true });
}

export function view(figure) {
  player(figure, "turn", { rate: 20, autoplay: true, stepwise: false });
  const [left, right] = columns(figure.root, 2);
  const drum = new Canvas(left, {
    label: "The tumbler from the side, with the wedge that has left and come back",
    height: (width) => Math.min(width + 30, 360),
  });
  const strips = new Canvas(right, {
    label: "The sand along the glass, before and after the turn",
    height: () => (left.offsetTop === right.offsetTop ? drum.height : 230),
  });
  note(figure.root, "Drag the green knob around the glass to turn it.");
  drum.onPoint((x, y) => {
    const [across, up] = [drum.width / 2 - x, drum.height / 2 - y];
    if (up < -MARGIN) return; // a tap on the sand only reads it
    figure.set({ turn: Math.round((Math.atan2(Math.max(up, 0), across) * 180) / PI) });
  });
  let knob = [0, 0];
  drum.element.addEventListener("touchstart", (event) => {
    const [x, y] = pointerIn(drum.element, event.touches[0]);
    if (Math.hypot(x - knob[0], y - knob[1]) < MARGIN) event.preventDefault(); // or it scrolls
  });

  return ({ turn }) => {
    knob = drawDrum(drum.clear(), turn);
    drawUnrolled(strips.clear(), turn);
  };
}
