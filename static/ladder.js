// The ladder: using its prices, trading from it, and marking a trader's own orders.
import { fillTicket, ticket } from "./ticket.js";

const ROUND_LOT = "100";
const ladder = document.getElementById("ladder");
const actions = document.getElementById("rung-actions")?.content.firstElementChild;

const priceOf = (rung) => rung.querySelector(".price").textContent;
const shares = () => ticket.elements.qty.value.trim() || ROUND_LOT;

// One set of buttons follows the pointer, or the focus, from rung to rung.
function offerActions({ target }) {
  const rung = target.closest(".rung");
  if (!rung || actions.parentNode === rung) return;
  for (const button of actions.children) {
    const what = button.value === "cancel" ? "yours" : shares();
    button.title = button.ariaLabel = `${button.textContent} ${what} at ${priceOf(rung)}`;
  }
  rung.querySelector(".price").after(actions);
}

function act(rung, action) {
  const { base } = ladder.closest("[data-base]").dataset;
  if (action === "cancel") {
    const [, side, price] = rung.id.split("-");
    htmx.ajax("POST", `${base}cancel/`, { source: ladder, swap: "none", values: { side, price } });
  } else {
    const values = { side: action, qty: shares(), price: priceOf(rung) };
    htmx.ajax("POST", `${base}place/`, { source: ladder, target: ticket, swap: "morph", values });
  }
}

// All traders are sent the same ladder, and each is told apart what they show at each price.
function markOwnOrders() {
  for (const old of ladder.querySelectorAll(".block[data-local]")) {
    old.closest(".rung").classList.remove("yours");
    old.remove();
  }
  for (const own of document.querySelectorAll("#own-live [data-rung]")) {
    const rung = document.getElementById(own.dataset.rung);
    const block = own.cloneNode(true);
    block.dataset.local = "";
    if (!rung) continue;
    rung.classList.add("yours");
    rung.querySelector(".blocks").append(block);
    block.classList.toggle(
      "all",
      own.lastChild.data.trim() === rung.querySelector(".size").textContent.trim(),
    );
  }
}

if (ladder && ticket) {
  ladder.addEventListener("click", (event) => {
    const [rung, button] = [event.target.closest(".rung"), event.target.closest("button")];
    if (button?.matches(".price")) {
      fillTicket({ price: priceOf(rung) });
      if (event.pointerType === "mouse") ticket.elements.qty.focus();
    } else if (rung && button && event.detail < 2) {
      act(rung, button.value);
    }
  });
}
if (actions) {
  actions.dataset.local = "";
  for (const cause of ["pointermove", "focusin", "click"]) ladder.addEventListener(cause, offerActions);
  ladder.addEventListener("pointerleave", ({ pointerType }) => pointerType === "mouse" && actions.remove());
}
if (document.getElementById("own-live")) {
  document.addEventListener("htmx:wsAfterMessage", markOwnOrders);
  markOwnOrders();
}
