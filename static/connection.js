// The socket's state, and requests that fail.
const GONE = 4404;
const FULL = 4429;
const DROPPED = 1006; // one of the few codes after which htmx connects again
const HEARTBEAT = "<!-- live -->";
const SILENCE = 8000; // ms; the server sends something every three seconds
const LOST = { [GONE]: "No longer available", [FULL]: "Not live: too many screens are open" };
const OUT_OF_DATE =
  "This page is out of date, and will not change. It was deleted, its link was revoked, " +
  "you were signed out, or you were removed from the class.";
const UNANSWERED = "The server did not answer. Check the screen once it is live again.";
const problem = document.getElementById("problem");
let gone = false;
let tries = 0; // since the last message, since a server in trouble still opens sockets

// The chance in it keeps a hall's screens from all coming back at once.
htmx.config.wsReconnectDelay = () => Math.min(500 * 2 ** tries++, 8000) * (0.5 + Math.random() / 2);

// To htmx every end but "gone" looks like a dropped connection, and so does silence.
htmx.createWebSocket = (address) => {
  const socket = new WebSocket(address);
  let timer;
  function end(cause) {
    const tellHtmx = socket.onclose;
    clearTimeout(timer);
    socket.onclose = null;
    socket.close();
    tellHtmx?.({ code: cause === GONE ? GONE : DROPPED, cause });
  }
  function listen() {
    clearTimeout(timer);
    timer = setTimeout(end, SILENCE);
  }
  socket.addEventListener("close", ({ code }) => end(code));
  socket.addEventListener("message", (event) => {
    tries = 0;
    listen();
    if (event.data === HEARTBEAT) event.stopImmediatePropagation();
  });
  listen();
  return socket;
};

function connection(state, text) {
  const light = document.getElementById("connection");
  if (light.textContent === text) return;
  if (state === "live" && problem.textContent === UNANSWERED) report("");
  light.dataset.state = state;
  light.textContent = text;
}

function report(text) {
  problem.textContent = gone ? OUT_OF_DATE : text;
  problem.hidden = !problem.textContent;
}

document.addEventListener("htmx:wsAfterMessage", () => connection("live", "Live"));
document.addEventListener("htmx:wsClose", ({ detail }) => {
  gone = detail.event.cause === GONE;
  connection("lost", LOST[detail.event.cause] ?? "Connection lost: reconnecting");
  if (gone) report("");
});
document.addEventListener("htmx:sendError", () => report(UNANSWERED));
document.addEventListener("htmx:responseError", ({ detail: { xhr } }) => {
  const plain = xhr.getResponseHeader("Content-Type")?.startsWith("text/plain");
  const status = `${xhr.status} ${xhr.statusText}`;
  report(plain ? xhr.responseText : `That did not work (${status}). Reload the page and try again.`);
});
for (const cause of ["click", "state-changed"]) document.addEventListener(cause, () => report(""), true);
