const palette = document.querySelector("#palette");
const input = palette.querySelector("input");

function open(event) {
  event.preventDefault();
  if (!palette.open) palette.showModal();
  input.select();
  input.dispatchEvent(new Event("opened"));
}

function choose(step) {
  const links = [...palette.querySelectorAll("a")];
  const at = links.findIndex((link) => link.classList.contains("chosen"));
  links[at]?.classList.remove("chosen");
  const next = links.at((at + step) % links.length);
  next?.classList.add("chosen");
  next?.scrollIntoView({ block: "nearest" });
}

document.querySelector("[data-palette]").addEventListener("click", open);
document.addEventListener("keydown", (event) => {
  if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "k") open(event);
});

input.addEventListener("keydown", (event) => {
  // Results for an earlier text are not what Enter means: it then sends the form to the search page.
  const chosen = palette.querySelector("[data-for]")?.dataset.for === input.value && palette.querySelector(".chosen");
  if (event.key === "ArrowDown" || event.key === "ArrowUp") choose(event.key === "ArrowDown" ? 1 : -1);
  else if (event.key === "Enter" && chosen) chosen.click();
  else if (event.key === "Escape") palette.close();
  else return;
  event.preventDefault();
});
