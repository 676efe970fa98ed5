// An editor's form warns before what was typed is lost.
export const FIELDS = ":is(input:not([type=hidden]), textarea, select)";

export function keepTyping(form) {
  let unsaved = "unsaved" in form.dataset;
  form.addEventListener("input", () => {
    unsaved = true;
  });
  form.addEventListener("submit", () => {
    unsaved = false;
  });
  // A large form has more fields than a request may, and nearly all are empty.
  form.addEventListener("formdata", ({ formData }) => {
    for (const [name, value] of [...formData]) if (value === "") formData.delete(name);
  });
  addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
}

// The row that was just added, or the list that was just rearranged.
export const changedIn = (form) => form.querySelector(`[data-name="${CSS.escape(form.dataset.focus)}"]`);

export const startOf = (changed) =>
  changed?.querySelector(changed.matches("fieldset") ? ":scope > .row button" : FIELDS);
