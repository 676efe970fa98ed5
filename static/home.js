// The home page's book, whose answers come by request.
import { clearGhosts, notePlaces, playCues } from "./motion.js";
import { relight } from "./pointing.js";

const book = document.getElementById("first-book");
const problem = document.getElementById("problem");

function report(text) {
  problem.textContent = text;
  problem.hidden = !text;
}

book.addEventListener("htmx:beforeSwap", () => {
  clearGhosts();
  notePlaces();
});
book.addEventListener("morphed", () => {
  report("");
  document.getElementById("why").scrollTop = 0;
  relight();
  playCues();
});
for (const failure of ["htmx:sendError", "htmx:responseError"]) {
  book.addEventListener(failure, () => report("That did not get through. Try again in a moment."));
}
book.addEventListener("click", ({ target }) => {
  if (target.matches(".price")) document.getElementById("id_price").value = target.textContent;
});
