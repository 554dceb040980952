import { call, say, settings } from "./tasca.js";

const form = document.querySelector("form");
const status = document.querySelector("[role=status]");

async function connect(address, token) {
  const { protocol, hostname, origin } = new URL(address);
  if (!await chrome.permissions.request({ origins: [`${protocol}//${hostname}/*`] })) return say("refused");
  await chrome.storage.local.set({ address: origin, token });
  await call("/auth/me");
  return say("connected");
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  status.textContent = await connect(form.address.value, form.token.value.trim()).catch((error) => error.message);
});

for (const [name, value] of Object.entries(await settings())) form[name].value = value;
for (const element of document.querySelectorAll("[data-say]")) element.textContent = say(element.dataset.say);
