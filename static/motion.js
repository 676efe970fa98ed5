// Draws what has just happened, from the server's cues. The panels already show the true state:
// all that moves is a ghost above them, which takes no clicks and is gone in a moment.
import { drawnOf } from "./pointing.js";

const STAGE = 420; // milliseconds from one tier to the next
const MOST_STAGES = 8;
const still = matchMedia("(prefers-reduced-motion: reduce)");
const layer = Object.assign(document.createElement("div"), { className: "ghosts", ariaHidden: "true" });
document.body.append(layer);

let before = new Map();
let round = "";

const seen = (element) => element?.checkVisibility() && element;
const lens = () => [...document.querySelectorAll(".lens")].find(seen);
const tierOf = (block) => ["reserve", "discretion", "hunter"].find((tier) => block.classList.contains(tier));

function middle(element, along = 0.5) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + width * along, y: top + height / 2 };
}

// Where everything stood before a push moved it.
function positions() {
  const found = new Map();
  for (const rung of lens()?.querySelectorAll(".rung") ?? []) {
    const level = rung.id.replace(/^\w+-/, "");
    found.set(level, middle(rung.querySelector(".block") ?? rung));
    for (const block of rung.querySelectorAll("[data-orders]")) {
      for (const order of block.dataset.orders.split(" ")) {
        found.set(`${level} ${order} ${tierOf(block) ?? "displayed"}`, middle(block));
        if (!found.has(`order ${order}`)) found.set(`order ${order}`, middle(block));
      }
    }
  }
  for (const flight of document.querySelectorAll(".flight:last-child circle")) {
    found.set(flight.closest(".away").id, middle(flight));
  }
  return found;
}

// A ghost appears at the first stop, and waits at the last before it fades.
function fly(text, kind, stops, delay, travel, stay) {
  const ghost = Object.assign(document.createElement("span"), {
    className: `ghost ${kind}`,
    textContent: text,
  });
  const duration = travel + stay;
  const at = ({ x, y }) => `translate(calc(${x}px - 50%), calc(${y}px - 50%))`;
  const frames = stops.map((stop, index) => ({
    transform: at(stop),
    opacity: 1,
    offset: (index / (stops.length - 1)) * (travel / duration),
    easing: "ease-in-out",
  }));
  const last = at(stops.at(-1));
  frames.push(
    { transform: last, opacity: 1, offset: Math.max(0.88, travel / duration) },
    { transform: last, opacity: 0 },
  );
  layer.append(ghost);
  ghost.animate(frames, { delay, duration }).onfinish = () => ghost.remove();
}

function flash(element, delay) {
  const ring = (colour) => ({ boxShadow: `inset 0 0 0 3px ${colour}` });
  element.animate([ring("var(--lit)"), ring("var(--lit)"), ring("transparent")], { delay, duration: 900 });
}

const blockOf = (order) => lens() && drawnOf(order, lens())[0];
const wireTo = (venue) => seen(document.getElementById(`venue-${venue}`)?.querySelector(".wire"));

const CUES = {
  // Fills cross the price to the taker's side, and line up there in the order in which they traded.
  fill(cue, delay, { place, until }) {
    const level = `${cue.side}-${cue.price}`;
    const spread = lens()?.querySelector(".spread");
    if (!spread) return;
    const [along, way] = cue.side === "sell" ? [0.22, -1] : [0.78, 1];
    const start =
      before.get(`${level} ${cue.order} ${cue.tier}`) ?? before.get(level) ?? middle(spread, 1 - along);
    const pitch = Math.max(24, spread.offsetHeight);
    const end = middle(spread, along);
    end.y += way * pitch * (1 + (place % 6));
    fly(
      cue.yours ? `✓ ${cue.text}` : cue.text,
      cue.yours ? "fill yours" : "fill",
      [start, end],
      delay,
      520,
      until - delay + (cue.yours ? 1400 : 300),
    );
  },
  slide(cue, delay) {
    const [block, start] = [blockOf(cue.order), before.get(`order ${cue.order}`)];
    if (!block || !start) return;
    fly(block.textContent.trim(), "", [start, middle(block)], delay, 700, 150);
    flash(block, delay + 700);
  },
  rest(cue, delay) {
    const block = blockOf(cue.order);
    if (block) flash(block, delay);
  },
  route(cue, delay) {
    const wire = wireTo(cue.venue);
    const flight = wire?.querySelector(".flight:last-child circle");
    if (wire)
      fly(cue.text, "", [middle(wire, 0), flight ? middle(flight) : middle(wire, 1)], delay, STAGE, 80);
  },
  answer(cue, delay) {
    const wire = wireTo(cue.venue);
    if (!wire) return;
    const above = ({ x, y }) => ({ x, y: y - 24 }); // clear of the wire's own labels
    const venue = middle(wire, 1);
    fly(
      cue.text,
      "",
      [before.get(`venue-${cue.venue}`) ?? venue, venue, middle(wire, 0.4)].map(above),
      delay,
      1200,
      800,
    );
    flash(wire.nextElementSibling, delay + 500);
  },
};

function play(cues) {
  const delayOf = (cue) => Math.min(cue.stage, MOST_STAGES) * STAGE;
  const fills = cues.filter((cue) => cue.do === "fill");
  const until = fills.length ? delayOf(fills.at(-1)) : 0;
  if (fills.length) {
    for (const old of layer.querySelectorAll(".fill")) old.remove();
  }
  for (const cue of cues) CUES[cue.do](cue, delayOf(cue), { place: fills.indexOf(cue), until });
}

// Call it before the panels change.
export function notePlaces() {
  if (!still.matches) before = positions();
}

// Call it once they have changed. The same cues are not played twice running.
export function playCues() {
  const cues = document.getElementById("cues").dataset;
  if (cues.round && cues.round !== round && !still.matches && !document.hidden) play(JSON.parse(cues.cues));
  round = cues.round;
}

export const clearGhosts = () => layer.replaceChildren();

addEventListener("scroll", clearGhosts); // a ghost does not move with the page
