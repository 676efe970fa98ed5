// The trading screen's frame, and the timeline.
import "./keys.js";
import "./ladder.js";
import { notePlaces, playCues } from "./motion.js";
import { relight } from "./pointing.js";
import "./ticket.js";

document.addEventListener("htmx:wsBeforeMessage", ({ detail }) => {
  if (detail.message.includes('id="cues"')) notePlaces();
});
document.addEventListener("htmx:wsAfterMessage", () => {
  relight();
  playCues();
});

// A refusal for a pause or a halt is over when that is.
document.addEventListener("morphed", ({ target }) => {
  if (target.id !== "notices-live" || target.textContent === notices) return;
  notices = target.textContent;
  for (const error of document.querySelectorAll(".screen form .error")) error.remove();
  document.dispatchEvent(new Event("state-changed"));
});
let notices = document.getElementById("notices-live").textContent;

document.addEventListener("htmx:afterRequest", ({ target, detail }) => {
  if (detail.successful && target.matches("[data-clears]")) target.reset();
});
document.addEventListener("reset", ({ target }) => target.matches("#replace-form") && target.remove());

const replay = document.getElementById("replay");
const playing = () => replay?.getAttribute("aria-pressed") === "true";

function stepReplay() {
  const at = document.getElementById("at");
  if (at.value === at.max) replay.setAttribute("aria-pressed", "false");
  if (!playing()) return;
  at.value = Number(at.value) + Math.ceil(at.max / 400);
  htmx.trigger(at, "change");
}

replay?.addEventListener("click", () => {
  replay.setAttribute("aria-pressed", !playing());
  stepReplay();
});
document.addEventListener("htmx:afterRequest", ({ detail }) => {
  if (playing() && detail.successful) setTimeout(stepReplay, 300);
});
document.addEventListener("change", ({ target }) => {
  if (target.id === "at" && !target.form.hasAttribute("hx-get")) target.form.submit();
});
