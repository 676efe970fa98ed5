// The lesson editor: pointing at the market, and facts in words.
import { changedIn, FIELDS, keepTyping, startOf } from "./typing.js";

const form = document.getElementById("step-form");
const menu = document.getElementById("asking");
const stage = document.querySelector(".stage");
const facts = [...document.getElementById("facts").options].map((option) => ({
  fact: option.value,
  words: option.dataset.words,
  value: option.text,
  option,
}));
const factFields = [...form.querySelectorAll("[list=facts]")];
const find = (text) => facts.find(({ fact, words }) => text === fact || text === words);
let wanting = form.elements.about; // the field that pointing fills, if any
let suggested = find(wanting?.value)?.words;

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// A field shows its fact in words, and posts its name.
function inWords(input) {
  input.value = find(input.value)?.words ?? input.value;
  caption(input);
}

function caption(input) {
  const found = find(input.value);
  input.parentElement.querySelector("output").value = found ? `Here it is ${found.value}` : "";
}

// A question takes its fact's name as a title, until the author gives it one.
function entitle() {
  const { about, title } = form.elements;
  const name = find(about.value)?.words;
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
  wanting.value = find(fact)?.words ?? fact;
  wanting.dispatchEvent(new Event("input", { bubbles: true }));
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

keepTyping(form);
for (const { option, words } of facts) option.value = words;
factFields.forEach(inWords);
form.addEventListener("focusin", ({ target }) => {
  if (target.matches("[list=facts]")) wanting = target;
});
form.addEventListener("input", ({ target }) => {
  if (target.matches("[list=facts]")) caption(target);
  if (target === form.elements.about) entitle();
});
form.addEventListener("focusout", ({ target }) => target.matches("[list=facts]") && inWords(target));
form.addEventListener("formdata", ({ formData }) => {
  for (const { name, value } of factFields) if (find(value)) formData.set(name, find(value).fact);
});

const steps = document.querySelector(".running-order ol");
const current = steps.querySelector("[aria-current]");
if (current) steps.scrollTop = current.offsetTop - steps.clientHeight / 2;

const changed = changedIn(form);
const empty = [...form.querySelectorAll(`.scroll ${FIELDS}`)].find((field) => !field.value);
(
  form.querySelector("[aria-invalid]") ??
  (changed?.querySelector("[list=facts]")?.value && changed.matches(".nested")
    ? changed.querySelector("[name$='-is']")
    : null) ??
  startOf(changed) ??
  ("adding" in form.dataset && matchMedia("(min-width: 760px)").matches ? empty : null)
)?.focus();
