// Where the keyboard starts on a problem's page.
const byId = (id) => document.getElementById(id);

// On a phone, a keyboard would cover the market.
if (matchMedia("(pointer: fine)").matches)
  (byId("answer") ?? byId("ticket-qty"))?.focus({ preventScroll: true });
if (byId("next")) byId("guide-title").focus({ preventScroll: true });

// A double click must not press the button that takes the first one's place on the next page.
document.querySelector(".dock")?.addEventListener("click", (event) => {
  if (event.detail > 1 && event.target.closest(".button")) event.preventDefault();
});
