// Asks before a page with unsaved writing is left.
const form = document.querySelector("#editor");
let unsaved = false;

form.addEventListener("input", () => unsaved = true);
form.querySelector("[data-discard]").addEventListener("click", () => unsaved = false);
form.addEventListener("htmx:before:response", ({ target, detail }) => {
  if (target === form && detail.ctx.response.status < 400) unsaved = false;
});
addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
