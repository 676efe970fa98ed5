// Pointing at a sentence lights up its orders, wherever they are drawn.
let pointed = null;

export const drawnOf = (order, within = document) =>
  within.querySelectorAll(`[data-orders~="${CSS.escape(order)}"]`);

function light() {
  for (const old of document.querySelectorAll(".lit, .pointed")) old.classList.remove("lit", "pointed");
  const orders = pointed?.isConnected ? pointed.dataset.lights.split(" ").filter(Boolean) : [];
  if (orders.length) pointed.classList.add("pointed");
  for (const order of orders) {
    for (const element of drawnOf(order)) element.classList.add("lit");
  }
}

function point({ target }) {
  const sentence = target.closest?.("[data-lights]") ?? null;
  if (sentence === pointed) return;
  pointed = sentence;
  light();
}

for (const cause of ["pointerover", "focusin"]) document.addEventListener(cause, point);

// A redrawn panel has lost its lights.
export const relight = () => pointed && light();
