// The lesson editor: pointing at the market, and keeping what has been typed.
const form = document.getElementById("step-form");
const menu = document.getElementById("asking");
const stage = document.querySelector(".stage");
const named = new Map([...document.getElementById("facts").options].map((fact) => [fact.value, fact.text]));
const FIELDS = ".scroll :is(input:not([type=hidden]), textarea, select)";
let unsaved = "unsaved" in form.dataset;
let wanting = form.elements.about; // the field that pointing fills, if any
let suggested = named.get(wanting?.value)?.split(": ")[0];

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function caption(input) {
  input.parentElement.querySelector("output").value = named.get(input.value) ?? "";
}

// A question takes its fact's name as a title, until the author gives it one.
function entitle() {
  const { about, title } = form.elements;
  const name = named.get(about.value)?.split(": ")[0];
  if (name && ["", suggested].includes(title.value)) title.value = suggested = name;
}

function addToGoal(fact) {
  const add = form.querySelector("[value='add goal']");
  add.formAction = `${form.action}?view=after`;
  form.append(element("input", { type: "hidden", name: "pointed", value: fact }));
  add.click();
}

function fill(fact) {
  if (!wanting) return addToGoal(fact);
  wanting.value = fact;
  if (wanting === form.elements.about) entitle();
  caption(wanting);
  unsaved = true;
  menu.hidePopover();
  wanting.focus();
}

function option({ label, value, url, fact }) {
  const words = [label, element("b", {}, value)];
  return (wanting || "forGoal" in form.dataset) && fact
    ? element("button", { type: "button", onclick: () => fill(fact) }, ...words)
    : element("a", { href: url }, ...words);
}

function ask(target, source) {
  menu.replaceChildren(element("h2", { id: "asking-title" }, target.name), ...target.asks.map(option));
  source.focus();
  menu.showPopover();
  const { left, top, bottom } = source.getBoundingClientRect();
  const below = bottom + menu.offsetHeight + 8 < innerHeight;
  menu.style.left = `${Math.max(8, Math.min(left, innerWidth - menu.offsetWidth - 8))}px`;
  menu.style.top = `${Math.max(8, below ? bottom + 4 : top - menu.offsetHeight - 4)}px`;
  menu.children[1].focus();
}

// A draft has no session for the panels' links to lead to.
for (const link of stage.querySelectorAll(".panel a[href]:not([href^='/'])")) {
  link.replaceWith(link.matches(".story > p > a") ? "" : link.text);
}

for (const target of JSON.parse(document.getElementById("targets").textContent)) {
  for (const drawn of stage.querySelectorAll(target.selector)) {
    let button = drawn;
    if (drawn.matches("td")) {
      button = element("button", { type: "button" }, ...drawn.childNodes);
      drawn.append(button);
    } else if (!drawn.matches("button")) {
      // The venue's name may hold a term of the glossary, and one button cannot hold another.
      for (const term of drawn.querySelectorAll("button, a")) term.replaceWith(term.textContent);
      Object.assign(drawn, { role: "button", tabIndex: 0 });
      drawn.addEventListener("keydown", (event) => {
        if (event.key !== "Enter" && event.key !== " ") return;
        event.preventDefault();
        drawn.click();
      });
    }
    if (button.id !== "whole-market")
      button.ariaLabel = `Ask about ${target.name}: ${button.textContent.trim().replace(/\s+/g, " ")}`;
    button.classList.add("target");
    (drawn.closest("tr") ?? button).addEventListener("click", () => ask(target, button));
  }
}

form.querySelectorAll("[list=facts]").forEach(caption);
form.addEventListener("focusin", ({ target }) => {
  if (target.matches("[list=facts]")) wanting = target;
});
form.addEventListener("input", ({ target }) => {
  unsaved = true;
  if (target.matches("[list=facts]")) caption(target);
  if (target === form.elements.about) entitle();
});
form.addEventListener("submit", () => {
  unsaved = false;
});
// A large task has more fields than a request may, and nearly all are empty.
form.addEventListener("formdata", ({ formData }) => {
  for (const [name, value] of [...formData]) if (value === "") formData.delete(name);
});
addEventListener("beforeunload", (event) => unsaved && event.preventDefault());

const steps = document.querySelector(".running-order ol");
const current = steps.querySelector("[aria-current]");
if (current) steps.scrollTop = current.offsetTop - steps.clientHeight / 2;

const changed = form.querySelector(`[data-name="${CSS.escape(form.dataset.focus)}"]`);
const empty = [...form.querySelectorAll(FIELDS)].find((field) => !field.value);
(
  form.querySelector("[aria-invalid]") ??
  (changed?.querySelector("[list=facts]")?.value && changed.matches(".nested")
    ? changed.querySelector("[name$='-is']")
    : null) ??
  changed?.querySelector(changed.matches("fieldset") ? ":scope > .row button" : FIELDS) ??
  ("adding" in form.dataset && matchMedia("(min-width: 760px)").matches ? empty : null)
)?.focus();
