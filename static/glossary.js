// A term's definition, in one popover beside it, on hover, focus or tap (WCAG 1.4.13).
// Nothing is kept on the term itself, since a push may patch it or take it away.
const GAP = 6;
const MARGIN = 8;
const OPEN_AFTER_MS = 150;
const CLOSE_AFTER_MS = 300;

const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
const [name, means, more] = [element("b"), element("p"), element("a", { textContent: "In the glossary" })];
const popover = element("div", { id: "definition", popover: "manual", role: "note" });
const spoken = element("div", { id: "definition-spoken", className: "unseen", ariaLive: "polite" });
popover.append(name, means, more);
document.body.append(popover, spoken);

let definitions = null;
let open = null; // {term, href, held}: one that is held, by focus or a tap, outlasts the pointer
let under = null; // the term or popover that the pointer last moved over
let timer = null;

const termOf = (event) => event.target.closest?.("a.term") ?? null;

function fetchDefinitions(term) {
  definitions ??= fetch(`${term.pathname}terms.json`)
    .then((response) => response.json())
    .catch(() => {
      definitions = null; // the next term tries again
    });
  return definitions;
}

function place() {
  if (!open?.term.isConnected || open.term.href !== open.href) return;
  const { clientWidth, clientHeight } = document.documentElement;
  const term = open.term.getBoundingClientRect();
  const { width, height } = popover.getBoundingClientRect();
  const within = (at, size, room) => `${Math.max(MARGIN, Math.min(at, room - size - MARGIN))}px`;
  const fitsBelow = term.bottom + GAP + height + MARGIN <= clientHeight;
  popover.style.left = within(term.left, width, clientWidth);
  popover.style.top = within(fitsBelow ? term.bottom + GAP : term.top - GAP - height, height, clientHeight);
}

// Gives false if there is no definition to show.
async function show(term, held) {
  clearTimeout(timer);
  const { href, hash } = term;
  const asked = { term, href, held };
  open = asked;
  const entry = (await fetchDefinitions(term))?.[hash.slice(1)];
  if (open !== asked) return true;
  if (!entry) {
    close();
    return false;
  }
  name.textContent = entry.name;
  means.textContent = entry.means;
  more.href = href;
  spoken.textContent = `${entry.name}: ${entry.means}`;
  popover.togglePopover(true);
  place();
  return true;
}

function close() {
  clearTimeout(timer);
  open = null;
  spoken.textContent = "";
  popover.togglePopover(false);
}

// Only a real move counts. A push that shifts the page under a still pointer must not end the reading.
document.addEventListener("pointermove", (event) => {
  if (event.pointerType === "touch") return;
  const term = termOf(event);
  const now = term ?? (popover.contains(event.target) ? popover : null);
  if (now === under) return;
  under = now;
  clearTimeout(timer);
  if (term && term !== open?.term) timer = setTimeout(() => show(term, false), OPEN_AFTER_MS);
  else if (!now && open && !open.held) timer = setTimeout(close, CLOSE_AFTER_MS);
});

document.addEventListener("focusin", (event) => {
  const term = termOf(event);
  if (term) show(term, true);
  else if (open && !popover.contains(event.target)) close();
});

// Enter, and a click that asks for another tab, follow the link.
document.addEventListener("click", async (event) => {
  const term = termOf(event);
  if (!term) {
    if (open && !popover.contains(event.target)) close();
  } else if (event.detail && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    if (!(await show(term, true))) location.assign(term.href);
  }
});

function dismiss(event) {
  if (event.key !== "Escape" || !open) return;
  close();
  // This Esc is spent: whatever the term stands in stays open.
  event.preventDefault();
  event.stopPropagation();
}

document.addEventListener("keydown", dismiss, { capture: true });
document.addEventListener("scroll", place, { capture: true, passive: true });
document.addEventListener("morphed", () => open?.held && under !== popover && place());
window.addEventListener("resize", place);
