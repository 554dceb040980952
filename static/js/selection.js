// "Select all", the count of what is ticked, and ticking a range with Shift.

const boxes = () => [...document.querySelectorAll("[type=checkbox][name=ids]")];
let lastTicked;

document.addEventListener("click", ({ target, shiftKey }) => {
  if (!target.matches("[type=checkbox]:is([name=ids], [data-select-all])")) return;
  const all = boxes();
  const ends = [all.indexOf(lastTicked), all.indexOf(target)].sort((a, b) => a - b);
  const others = target.matches("[data-select-all]")
    ? all
    : shiftKey && ends[0] >= 0
    ? all.slice(ends[0], ends[1] + 1)
    : [];
  for (const box of others) box.checked = target.checked;
  lastTicked = target;
  const count = document.querySelector("[data-selected-count]");
  if (count) count.textContent = all.filter((box) => box.checked).length;
});
