// Keyboard shortcuts. Most press the control that names them in data-key. They can be turned off (WCAG 2.1.4).
import { fillTicket, ticket } from "./ticket.js";

const SIDES = { b: "buy", s: "sell" };
const wanted = document.getElementById("keys-on");

function controlFor(key) {
  if (key !== "p")
    return [...document.querySelectorAll("[data-key]")].find((each) => each.dataset.key === key);
  const [pause, play] = document.querySelectorAll("#speeds button");
  return pause?.ariaPressed === "true" ? play : pause;
}

function press(event) {
  const key = event.key.toLowerCase();
  const typing = event.target.matches(
    "input:not([type=radio], [type=range], [type=checkbox]), select, textarea",
  );
  if (key === "escape") {
    if (event.target.closest("#controls")) document.getElementById("controls").hidePopover();
    else if (typing) event.target.blur();
  }
  if (!wanted.checked || typing || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
  const control = controlFor(key);
  if (key in SIDES) {
    fillTicket({ side: SIDES[key] });
    ticket.elements.qty.focus();
    ticket.elements.qty.select();
  } else if (control?.checkVisibility()) {
    control.click();
  } else {
    return;
  }
  event.preventDefault();
}

if (wanted) {
  wanted.checked = !localStorage.getItem("no-keys");
  wanted.addEventListener("change", () => localStorage.setItem("no-keys", wanted.checked ? "" : "yes"));
  document.addEventListener("keydown", press);
}
