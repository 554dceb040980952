// Brings a finding's mark into view, and lets a click on the image tick that line in the list.

function showMark() {
  const pane = document.querySelector(".review-source");
  const mark = pane?.querySelector(".marked")?.getBoundingClientRect();
  if (mark) pane.scrollTop += mark.top - pane.getBoundingClientRect().top - pane.clientHeight / 3;
}

const shapes = () => [...document.querySelectorAll("rect.line")];
const boxes = () => [...document.querySelectorAll("[name=lines]")];

document.addEventListener("click", ({ target }) => {
  const box = boxes()[shapes().indexOf(target)];
  if (!box) return;
  box.closest("details").open = true;
  box.click();
  box.form.scrollIntoView({ block: "nearest" });
  box.scrollIntoView({ block: "nearest" });
});

document.addEventListener(
  "change",
  ({ target }) => shapes()[boxes().indexOf(target)]?.classList.toggle("picked", target.checked),
);

let shown = document.querySelector("#review");
document.addEventListener("htmx:after:swap", () => {
  if (shown === document.querySelector("#review")) return;
  shown = document.querySelector("#review");
  showMark();
  // A screen reader then says which finding has come up. A quick hand may be in one of its fields already.
  if (!shown?.contains(document.activeElement)) document.querySelector("#proposal")?.focus({ preventScroll: true });
  scrollTo(0, 0);
});
showMark();
