// The lesson's guide is swapped without a page load. This does what a load would have done.
const SETTLE = 450; // milliseconds to take in a new layout, before the market moves in it
const NO_SOCKET = 3000;

const byId = (id) => document.getElementById(id);
let { step } = byId("guide").dataset;
let pressed = "";
let watchedFrom = null;

// The server held back this step's commands, so that they are seen to happen.
function catchUp() {
  const { dataset } = byId("guide");
  if (!dataset.behind) return;
  htmx.ajax("POST", dataset.behind, { source: "#announcer", swap: "none" });
  delete dataset.behind;
}

function clearForms() {
  byId("ticket-form")?.reset();
  for (const old of document.querySelectorAll("#replace-form, .floor form .error")) old.remove();
  for (const field of document.querySelectorAll(".floor [aria-invalid]")) field.ariaInvalid = null;
}

function turned() {
  const { focus } = byId("guide").dataset;
  for (const panel of document.querySelectorAll(".floor :is(.panel, .card)")) {
    panel.classList.toggle("focus", panel.id === focus);
  }
  clearForms();
  scrollTo(0, 0);
  byId("guide-title").focus({ preventScroll: true });
  setTimeout(catchUp, SETTLE);
}

function answered() {
  if (pressed === "reset") clearForms();
  // If nothing was played, the question is still what matters.
  if (watchedFrom !== null && !byId("next") && !byId("retry")) scrollTo(0, watchedFrom);
  const news = byId("unread") ?? byId(pressed === "hint" ? "latest-hint" : "reply");
  byId("announcer").textContent =
    pressed === "reset" ? "The task is set up again." : (news?.textContent ?? "");
  const text = byId("guide-text");
  text.scrollTop = text.scrollHeight; // where the question is
  if (pressed === "hint" && news) byId("reply").scrollTop = news.offsetTop;
  const dock = document.querySelector(".dock");
  const next = dock.querySelector("[name=answer]:enabled") ?? dock.querySelector(".primary");
  // On a phone, a keyboard would cover the feedback.
  const target = next.id === "answer" && matchMedia("(pointer: coarse)").matches ? byId("check") : next;
  target.focus({ preventScroll: true });
  if (target.id === "answer") target.select();
}

// In one column, the market could play out of sight.
function watch() {
  const panel = document.querySelector(".panel.focus:not(#ticket, #orders, #controls)") ?? byId("ladder");
  if (!matchMedia("(max-width: 1000px)").matches) return;
  watchedFrom = scrollY;
  panel?.scrollIntoView();
}

document.addEventListener(
  "submit",
  ({ submitter }) => {
    [pressed, watchedFrom] = [submitter?.name ?? "", null];
    if (["check", "skip"].includes(submitter?.id)) watch();
  },
  true,
);
document.addEventListener("htmx:afterSettle", ({ target }) => {
  if (target.id !== "guide") return;
  byId("announcer").textContent = "";
  const before = step;
  ({ step } = target.dataset);
  (step === before ? answered : turned)();
  // The ticket's "Placed" and its preview were about the market as it was.
  byId("ticket-form")?.dispatchEvent(new Event("input"));
});

// A double click on Check must not press the Next that takes its place.
document.addEventListener(
  "click",
  (event) => {
    if (event.detail > 1 && pressed !== "page" && event.target.closest(".dock button"))
      event.preventDefault();
  },
  true,
);

document.addEventListener("htmx:wsAfterMessage", () => setTimeout(catchUp, SETTLE), { once: true });
setTimeout(catchUp, NO_SOCKET);
if (step !== "1") byId("guide-title").focus({ preventScroll: true });
