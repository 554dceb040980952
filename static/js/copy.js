// Copies the field beside the button. A page served over plain HTTP has no clipboard, so there the text is only selected.
document.addEventListener("click", async ({ target }) => {
  const button = target.closest("[data-copy-link]");
  if (!button) return;
  const field = button.parentElement.querySelector("input");
  field.select();
  if (!navigator.clipboard) return;
  await navigator.clipboard.writeText(field.value);
  button.textContent = button.dataset.done;
});
