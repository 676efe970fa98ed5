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

  let gone = false;
  function report(text) {
    if (gone) text = "This page is out of date, and will not change. It was deleted, its link was revoked, you were signed out, or you were removed from the class.";
    problem.textContent = text;
    problem.hidden = !text;
  }

  document.addEventListener("htmx:wsAfterMessage", () => connection("live", "Live"));
  document.addEventListener("htmx:wsClose", ({ detail }) => {
    gone = detail.event.code === GONE;
    connection("lost", gone ? "No longer available" : "Connection lost: reconnecting");
    if (gone) report("");
  });
  document.addEventListener("htmx:sendError", () => report("The server did not answer. Check the screen once it is live again."));
  document.addEventListener("htmx:responseError", ({ detail: { xhr } }) => {
    const plain = xhr.getResponseHeader("Content-Type")?.startsWith("text/plain");
    report(plain ? xhr.responseText : `That did not work (${xhr.status} ${xhr.statusText}). Reload the page and try again.`);
  });
  document.addEventListener("click", () => report(""), true);

  // A deep book opens at the spread, and so does another view of it. After that, scrolling is the student's.
  let centred = false;
  function centre() {
    const shown = (side) => [...document.querySelectorAll(`.lens .rung.${side}`)].filter((rung) => rung.offsetParent);
    const best = shown("buy")[0] ?? shown("sell").at(-1);
    centred = Boolean(best);
    if (best) best.offsetParent.scrollTop = best.offsetTop - best.offsetParent.clientHeight / 2;
  }
  centre();
  document.addEventListener("morphed", ({ target }) => target.id === "ladder-live" && !centred && centre());
  document.addEventListener("change", ({ target }) => target.name === "lens" && centre());

  // All traders are sent the same ladder, and each is told apart which rungs hold their own orders.
  function markOwnPrices() {
    const own = document.getElementById("own-prices")?.dataset.rungs.split(" ") ?? [];
    if (own.length) document.querySelectorAll(".lens-feed .rung").forEach((rung) => rung.classList.toggle("own", rung.id !== "" && own.includes(rung.id)));
  }
  document.addEventListener("htmx:wsAfterMessage", markOwnPrices);

  // A refusal for a pause is over when the pause is.
  const marketState = () => document.getElementById("state")?.dataset.state;
  let state = marketState();
  document.addEventListener("htmx:wsAfterMessage", () => {
    if (state === marketState()) return;
    state = marketState();
    document.querySelectorAll(".screen form > .error").forEach((error) => error.remove());
    report("");
  });
  document.addEventListener("htmx:afterRequest", ({ target, detail }) => detail.successful && target.matches("[data-clears]") && target.reset());

  const replay = document.getElementById("replay");
  const playing = () => replay?.getAttribute("aria-pressed") === "true";
  function stepReplay() {
    const at = document.getElementById("at");
    if (at.value === at.max) replay.setAttribute("aria-pressed", "false");
    if (!playing()) return;
    at.value = Number(at.value) + Math.ceil(at.max / 400);
    htmx.trigger(at, "change");
  }
  replay?.addEventListener("click", () => {
    replay.setAttribute("aria-pressed", !playing());
    stepReplay();
  });
  document.addEventListener("htmx:afterRequest", ({ detail }) => playing() && detail.successful && setTimeout(stepReplay, 300));

  document.addEventListener("change", ({ target }) => {
    if (target.id === "at" && !target.form.hasAttribute("hx-get")) target.form.submit();
  });
})();
