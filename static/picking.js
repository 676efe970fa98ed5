// Answering by pointing at the book. The form's lists hold the answer, and a button lies over each choice.
const lists = [...document.querySelectorAll(".ranking select")];
const ranking = lists.length > 1;

function choose(value) {
  const holder = lists.find((list) => list.value === value);
  if (holder) holder.value = "";
  else (lists.find((list) => !list.value) ?? lists.at(-1)).value = value;
  mark();
}

function cover({ value, text, dataset }) {
  const rung = document.getElementById(dataset.rung);
  const drawn = dataset.order ? rung?.querySelector(`[data-orders~="${CSS.escape(dataset.order)}"]`) : rung;
  if (!drawn) return [];
  const button = Object.assign(document.createElement("button"), {
    type: "button",
    className: "pick",
    value,
    ariaLabel: text,
  });
  button.addEventListener("click", () => choose(value));
  drawn.append(button);
  return [button];
}

const picks = [...lists[0].options].slice(1).flatMap(cover);

function mark() {
  for (const pick of picks) {
    const place = lists.findIndex((list) => list.value === pick.value) + 1;
    pick.ariaPressed = String(place > 0);
    pick.dataset.place = ranking ? place : "✓";
  }
}

for (const list of lists) {
  list.addEventListener("change", () => {
    for (const other of lists) {
      if (other !== list && other.value === list.value) other.value = "";
    }
    mark();
  });
}
mark();
