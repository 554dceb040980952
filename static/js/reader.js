// What an item's page adds to its text. It can be read, tagged and annotated without any of it.
import "./reader/highlighter.js";
import "./reader/place.js";
import "./reader/voice.js";
import { toast } from "./toasts.js";

const YEAR_SECONDS = 365 * 86_400;
const player = document.querySelector("video.reader-lead, audio.reader-lead");

// The style sheet follows the choices by itself. The cookie lets the next page start with them.
document.querySelector("#reader-settings")?.addEventListener("change", ({ target }) => {
  document.cookie = `${target.name}=${target.value}; path=/; max-age=${YEAR_SECONDS}; samesite=lax`;
});

document.querySelector("#copy-code")?.addEventListener("click", ({ currentTarget }) => {
  // `navigator.clipboard` is missing when Tasca is reached over plain HTTP from another device.
  getSelection().selectAllChildren(document.querySelector("#reader code"));
  if (!document.execCommand("copy")) return;
  getSelection().removeAllRanges();
  toast(currentTarget.dataset.done);
});

// With a stored recording, a transcript's times play that and not the site's.
if (player) {
  document.addEventListener("click", (event) => {
    const time = event.target.closest("[data-seconds]");
    if (!time) return;
    event.preventDefault();
    player.currentTime = Number(time.dataset.seconds);
    player.scrollIntoView({ block: "nearest" });
    player.play();
  });
}

// The page reloads when its content arrives, but not over something half typed.
document.addEventListener("htmx:before:request", (event) => {
  const typing = [...document.querySelectorAll("#add-note, .item-adder input")].some(({ value }) => value);
  if (typing && event.target.matches("[data-watch]")) event.preventDefault();
});
