// The connection's state, failed requests and the timeline.
(() => {
  const GONE = 4404;
  const problem = document.getElementById("problem");
  htmx.config.wsReconnectDelay = (tries) => Math.min(500 * 2 ** tries, 4000);

  function connection(state, text) {
    const light = document.getElementById("connection");
    if (light.textContent === text) return;
    light.dataset.state = state;
    light.textContent = text;
  }

  function report(text) {
    problem.textContent = text;
    problem.hidden = !text;
  }

  document.addEventListener("htmx:wsAfterMessage", () => connection("live", "Live"));
  document.addEventListener("htmx:wsClose", ({ detail }) => {
    connection("lost", detail.event.code === GONE ? "No longer available" : "Connection lost: reconnecting");
  });
  document.addEventListener("htmx:sendError", () => report("The server did not answer. Check the screen once it is live again."));
  document.addEventListener("htmx:responseError", ({ detail: { xhr } }) => {
    const plain = xhr.getResponseHeader("Content-Type")?.startsWith("text/plain");
    report(plain ? xhr.responseText : `That did not work (${xhr.status} ${xhr.statusText}). Reload the page and try again.`);
  });
  document.addEventListener("click", () => report(""), true);

  // A deep book opens at the spread. After that, scrolling is the student's.
  const bestBid = document.querySelector(".lens-true .rung.buy");
  if (bestBid) bestBid.offsetParent.scrollTop = bestBid.offsetTop - bestBid.offsetParent.clientHeight / 2;

  document.addEventListener("change", ({ target }) => {
    if (target.id === "at" && !target.form.hasAttribute("hx-get")) target.form.submit();
  });
})();
