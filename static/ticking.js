// In a group of ticks, the one marked `data-all` sets the others and follows them.
for (const group of document.querySelectorAll("[data-ticks]")) {
  const all = group.querySelector("[data-all]");
  const ticks = [...group.querySelectorAll("[name=ticked]")];
  if (!all) continue;
  const follow = ({ target }) => {
    if (target === all) for (const tick of ticks) tick.checked = all.checked;
    all.checked = ticks.every((tick) => tick.checked);
    all.indeterminate = !all.checked && ticks.some((tick) => tick.checked);
  };
  group.addEventListener("change", follow);
  follow({ target: all.checked ? all : null });
}
