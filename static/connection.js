// The socket's state, and requests that fail.
const GONE = 4404;
const OUT_OF_DATE =
  "This page is out of date, and will not change. It was deleted, its link was revoked, " +
  "you were signed out, or you were removed from the class.";
const problem = document.getElementById("problem");
let gone = false;

htmx.config.wsReconnectDelay = (tries) => Math.min(500 * 2 ** tries, 4000);

function connection(state, text) {
  const light = document.getElementById("connection");
  if (light.textContent === text) return;
  light.dataset.state = state;
  light.textContent = text;
}

function report(text) {
  problem.textContent = gone ? OUT_OF_DATE : text;
  problem.hidden = !problem.textContent;
}

document.addEventListener("htmx:wsAfterMessage", () => connection("live", "Live"));
document.addEventListener("htmx:wsClose", ({ detail }) => {
  gone = detail.event.code === GONE;
  connection("lost", gone ? "No longer available" : "Connection lost: reconnecting");
  if (gone) report("");
});
document.addEventListener("htmx:sendError", () =>
  report("The server did not answer. Check the screen once it is live again."),
);
document.addEventListener("htmx:responseError", ({ detail: { xhr } }) => {
  const plain = xhr.getResponseHeader("Content-Type")?.startsWith("text/plain");
  const status = `${xhr.status} ${xhr.statusText}`;
  report(plain ? xhr.responseText : `That did not work (${status}). Reload the page and try again.`);
});
for (const cause of ["click", "state-changed"]) document.addEventListener(cause, () => report(""), true);
