// Plays a worked solution. The page holds the panels as they stood before the commands, and after each.
import { clearGhosts, notePlaces, playCues } from "./motion.js";
import { relight } from "./pointing.js";

const FIRST_LOOK = 900; // milliseconds
const EACH_STEP = 2400;

const byId = (id) => document.getElementById(id);
const frames = [...document.querySelectorAll("template.frame")];
const stories = [...document.querySelectorAll("#why .story")];
const last = frames.length - 1;
let at = last;
let timer;

function label() {
  for (const [index, story] of stories.entries()) {
    story.hidden = index >= at;
    story.classList.toggle("latest", index === at - 1);
  }
  byId("frame").textContent = at ? `Step ${at} of ${last}` : "At the start";
  byId("frame-back").ariaDisabled = String(at === 0);
  byId("frame-on").ariaDisabled = String(at === last);
}

function show(next) {
  clearTimeout(timer);
  if (!frames[next]) return;
  clearGhosts();
  notePlaces();
  for (const panel of [...frames[next].content.cloneNode(true).children]) byId(panel.id)?.replaceWith(panel);
  if (next < at) byId("cues").dataset.round = ""; // nothing moves backwards
  at = next;
  label();
  const log = document.querySelector("#why .scroll");
  log.scrollTop = stories[at - 1]?.offsetTop ?? 0;
  relight();
  playCues();
}

function play(from = 0) {
  show(from);
  if (from < last) timer = setTimeout(play, from ? EACH_STEP : FIRST_LOOK, from + 1);
}

byId("frame-back").addEventListener("click", () => show(at - 1));
byId("frame-on").addEventListener("click", () => show(at + 1));
byId("play-again").addEventListener("click", () => {
  if (matchMedia("(max-width: 1000px)").matches) byId("player").scrollIntoView();
  play();
});

// In one column the market starts out of sight, and waits to be seen.
const watcher = new IntersectionObserver(
  (changes) => {
    if (!changes.at(-1).isIntersecting) return;
    watcher.disconnect();
    play();
  },
  { rootMargin: "0px 0px -30% 0px" },
);
byId("player").addEventListener("click", () => watcher.disconnect());
if (matchMedia("(prefers-reduced-motion: reduce)").matches) {
  label();
} else {
  show(0);
  watcher.observe(byId("ladder") ?? byId("why"));
}
