// The ticket: which fields show, click-to-price, and keeping the preview fresh.
(() => {
  const form = document.getElementById("ticket-form");
  if (!form) return;
  const preview = document.getElementById("preview");
  function refreshPreview() {
    preview.hidden = false;
    htmx.trigger(preview, "stale");
  }
  // Once an order is placed, a preview of it would read as a second one.
  form.addEventListener("morphed", () => (preview.hidden ||= Boolean(form.querySelector("[role=status] a"))));

  // data-when holds conditions such as "type=cross|hunter tif!=ioc", all of which must hold.
  function holds(condition) {
    const [, name, not, values] = condition.match(/^(\w+)(!?)=(.*)$/);
    const control = form.elements[name];
    return values.split("|").includes(control.disabled ? "" : control.value) !== Boolean(not);
  }

  function showFields() {
    for (const part of form.querySelectorAll("[data-when]")) {
      part.hidden = !part.dataset.when.split(" ").every(holds);
      for (const control of part.querySelectorAll("input, select")) control.disabled = part.hidden;
    }
    const more = document.getElementById("ticket-more");
    const inUse = [...more.querySelectorAll(":is(input, select):enabled")].filter((control) => control.selectedIndex ?? control.value);
    document.getElementById("ticket-in-use").textContent = inUse.map((control) => control.labels[0].textContent).join(", ");
    if (more.querySelector(".field:not([hidden]) .error")) more.open = true;
  }

  form.addEventListener("input", ({ target }) => {
    // The last order's price would otherwise limit a market order unnoticed.
    if (target.name === "type" && target.value === "market") form.elements.price.value = "";
    showFields();
    refreshPreview();
  });
  form.addEventListener("morphed", showFields);
  // A busy market pushes many times a second, and a whole class must not ask for a preview at each.
  let waiting = null;
  let refreshed = 0;
  document.addEventListener("htmx:wsAfterMessage", () => {
    if (waiting || !form.elements.qty.value || preview.hidden || document.hidden) return;
    waiting = setTimeout(() => {
      [waiting, refreshed] = [null, Date.now()];
      if (!preview.hidden) refreshPreview();
    }, refreshed + 4000 - Date.now());
  });

  document.addEventListener("click", (event) => {
    // The first click of a double click may be answered before the second comes.
    if (event.detail > 1 && event.target.closest("#place")) event.preventDefault();
    const price = event.target.closest("[data-price]");
    if (price) {
      form.elements.price.value = price.dataset.price;
      form.elements.qty.focus();
      refreshPreview();
    }
  });
  showFields();
})();
