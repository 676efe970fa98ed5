// When the next round opens, an open screen follows. One that was opened later only offers the link.
const onward = () => document.querySelector("[data-leads-on]");
if (!onward()) document.addEventListener("morphed", () => onward() && location.assign(onward().href));

// A seller's ticket starts on Sell.
if (document.querySelector("[data-sells]")) document.querySelector('#ticket-side [value="sell"]')?.click();
