// The ticket: which fields show, filling it in, and keeping the preview fresh.
const PREVIEW_EVERY = 4000; // a busy market pushes many times a second, and a whole class must not ask at each
const RECEIPT_STAYS = 5000;
const STEPS = { qty: 100, price: 0.01 };

export const ticket = document.getElementById("ticket-form");
const preview = document.getElementById("preview");

function refreshPreview() {
  if (!preview) return;
  preview.hidden = !ticket.elements.qty.value;
  if (!preview.hidden) htmx.trigger(preview, "stale");
}

// data-when holds conditions such as "type=cross|hunter tif!=ioc", all of which must hold.
function holds(condition) {
  const [, name, not, values] = condition.match(/^(\w+)(!?)=(.*)$/);
  const control = ticket.elements[name];
  const usual = { type: "to_brut" }[name] ?? "";
  return values.split("|").includes(!control || control.disabled ? usual : control.value) !== Boolean(not);
}

function showFields() {
  for (const part of ticket.querySelectorAll("[data-when]")) {
    part.hidden = !part.dataset.when.split(" ").every(holds);
    for (const control of part.querySelectorAll("input, select")) control.disabled = part.hidden;
  }
  const more = document.getElementById("ticket-more");
  if (!more) return;
  const controls = [...more.querySelectorAll(":is(input, select):enabled")];
  const inUse = controls.filter((control) => control.selectedIndex ?? control.value);
  const names = inUse.map((control) => control.labels[0].textContent);
  document.getElementById("ticket-in-use").textContent = names.join(", ");
  if (more.querySelector(".field:not([hidden]) [aria-invalid]")) more.open = true;
}

export function fillTicket(values) {
  for (const [name, value] of Object.entries(values)) ticket.elements[name].value = value;
  showFields();
  refreshPreview();
}

function step(event) {
  const { name, value } = event.target;
  const by = STEPS[name] * { ArrowUp: 1, ArrowDown: -1 }[event.key];
  const next = Number(value.replaceAll(",", "")) + by;
  if (!(next > 0.00005)) return;
  event.preventDefault();
  fillTicket({ [name]: name === "qty" ? next : next.toFixed(4).replace(/00$/, "") });
}

function keepPreviewFresh() {
  let [waiting, refreshed] = [null, 0];
  document.addEventListener("htmx:wsAfterMessage", () => {
    if (waiting || preview.hidden || document.hidden) return;
    const refresh = () => {
      [waiting, refreshed] = [null, Date.now()];
      if (!preview.hidden) refreshPreview();
    };
    // A wait that is far below zero would wrap round.
    waiting = setTimeout(refresh, Math.max(refreshed + PREVIEW_EVERY - Date.now(), 0));
  });
  document.addEventListener("state-changed", () => preview.hidden || refreshPreview());
  preview.addEventListener("htmx:sendError", () => preview.replaceChildren()); // it is of another order
  // Once an order is placed, a preview of it would read as a second one.
  ticket.addEventListener("morphed", () => {
    preview.hidden ||= Boolean(ticket.querySelector("#placed, .error"));
  });
}

// Each suggestion names a side of the book and how many prices deep to go.
function suggest(card) {
  card.hidden = Boolean(localStorage.getItem("no-suggestions"));
  card.addEventListener("click", ({ target }) => {
    if (target.id === "no-suggestions") {
      localStorage.setItem("no-suggestions", "yes");
      card.hidden = true;
    }
    const { suggests, at } = target.closest("[data-suggests]")?.dataset ?? {};
    if (!suggests) return;
    const [side, depth] = at.split(" ");
    const prices = [...document.querySelectorAll(`.lens-feed .rung.${side} .price`)].slice(0, depth);
    fillTicket({
      ...Object.fromEntries(new URLSearchParams(suggests)),
      price: prices.at(-1)?.textContent ?? "",
    });
    document.getElementById("place").focus();
  });
}

let receiptTimer;
function showReceipt() {
  const receipt = document.getElementById("receipt");
  receipt?.classList.add("fresh");
  clearTimeout(receiptTimer);
  receiptTimer = setTimeout(() => receipt?.classList.remove("fresh"), RECEIPT_STAYS);
}

if (ticket) {
  ticket.addEventListener("morphed", showReceipt);
  ticket.addEventListener("input", ({ target }) => {
    // The last order's price would otherwise limit a market order unnoticed.
    fillTicket(target.name === "type" && target.value === "market" ? { price: "" } : {});
    document.getElementById("placed")?.remove();
  });
  ticket.addEventListener("keydown", step);
  ticket.addEventListener("morphed", showFields);
  // The first click of a double click may be answered before the second comes.
  ticket.addEventListener("click", (event) => {
    if (event.detail > 1 && event.target.closest("#place")) event.preventDefault();
  });
  if (preview) keepPreviewFresh();
  const suggestions = document.getElementById("suggestions");
  if (suggestions) suggest(suggestions);
  showFields();
}
