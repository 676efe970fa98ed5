// The case editor: what a student is told, and the timeline, follow the form.
import { changedIn, keepTyping, startOf } from "./typing.js";

const form = document.getElementById("case-form");
let asked = 0;

async function preview() {
  const mine = ++asked;
  const answer = await fetch(form.dataset.preview, { method: "POST", body: new FormData(form) });
  const drawn = new DOMParser().parseFromString(await answer.text(), "text/html");
  if (!answer.ok || mine !== asked) return;
  for (const part of [...drawn.body.children]) document.getElementById(part.id).replaceWith(part);
}

keepTyping(form);
// Without a connection the preview stays as it is.
form.addEventListener("change", () => preview().catch(() => {}));
form.addEventListener("submit", ({ submitter }) => {
  if (submitter?.name === "check")
    document.getElementById("progress").textContent = "The robots are playing…";
});
(form.querySelector("[aria-invalid]") ?? startOf(changedIn(form)))?.focus();
