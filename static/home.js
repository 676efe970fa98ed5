// The home page's book. Its answers come by request, and are announced as pushes so that they move like them.
import "./motion.js";
import "./pointing.js";

const book = document.getElementById("first-book");
const problem = document.getElementById("problem");

function report(text) {
  problem.textContent = text;
  problem.hidden = !text;
}

book.addEventListener("htmx:beforeSwap", ({ detail }) => {
  for (const ghost of document.querySelectorAll(".ghost")) ghost.remove();
  htmx.trigger(book, "htmx:wsBeforeMessage", { message: detail.serverResponse });
});
book.addEventListener("morphed", () => {
  report("");
  document.getElementById("why").scrollTop = 0;
  htmx.trigger(book, "htmx:wsAfterMessage");
});
for (const failure of ["htmx:sendError", "htmx:responseError"]) {
  book.addEventListener(failure, () => report("That did not get through. Try again in a moment."));
}
book.addEventListener("click", ({ target }) => {
  if (target.matches(".price")) document.getElementById("id_price").value = target.textContent;
});
