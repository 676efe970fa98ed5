// An htmx swap that patches the page in place, so that a push keeps focus, scroll,
// open panels and half-typed input. Elements are matched by id, then by position.
const THE_USERS = new Set(["open", "hidden"]);

function patchAttributes(old, fresh) {
  const moved = old.type === "range" && old.getAttribute("value") !== fresh.getAttribute("value");
  const typed = old.matches("input:not([type=hidden], [type=range], [type=radio], [readonly]), select")
    ? old.value
    : null;
  for (const { name } of [...old.attributes]) {
    if (!fresh.hasAttribute(name) && !THE_USERS.has(name) && name !== "checked") old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (old.getAttribute(name) !== value && name !== "checked") old.setAttribute(name, value);
  }
  if (typed !== null && old.value !== typed) old.value = typed;
  if (moved && !old.matches(":active")) old.value = fresh.getAttribute("value");
}

function alike(old, fresh) {
  if (old.nodeName !== fresh.nodeName) return false;
  // htmx reads a request's address once, so a control with another address is another control.
  const same = (name) => old.getAttribute(name) === fresh.getAttribute(name);
  return !old.getAttribute || ["id", "hx-get", "hx-post"].every(same);
}

// What a script has put into a panel stays there.
const fromServer = (node) => (node?.dataset?.local === undefined ? node : fromServer(node.nextSibling));

function patch(old, fresh, added) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
    return;
  }
  patchAttributes(old, fresh);
  if (old.matches("select")) return;
  let next = fromServer(old.firstChild);
  for (const child of [...fresh.childNodes]) {
    let match = next;
    while (child.id && match && !alike(match, child)) match = fromServer(match.nextSibling);
    if (match && alike(match, child)) {
      while (next !== match) next = drop(next);
      next = fromServer(match.nextSibling);
      patch(match, child, added);
    } else {
      old.insertBefore(child, next);
      if (child.nodeType === Node.ELEMENT_NODE) added.push(child);
    }
  }
  while (next) next = drop(next);
}

function drop(node) {
  const next = fromServer(node.nextSibling);
  node.remove();
  return next;
}

htmx.defineExtension("morph", {
  isInlineSwap: (style) => style === "morph",
  handleSwap(style, target, fragment) {
    if (style !== "morph") return false;
    const added = [];
    patch(target, fragment.nodeType === Node.ELEMENT_NODE ? fragment : fragment.firstElementChild, added);
    for (const element of added) htmx.process(element);
    target.dispatchEvent(new Event("morphed", { bubbles: true }));
    return [];
  },
});
