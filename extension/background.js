import { SAVERS } from "./saving.js";
import { say } from "./tasca.js";

const MENUS = {
  page: ["page"],
  screen: ["page", "action"],
  link: ["link"],
  image: ["image"],
  highlight: ["selection"],
  panel: ["page", "action"],
};

/** The button's badge shows how it went, and its tooltip says why if it failed. */
async function save(what, tab, details) {
  const show = (text, color, title) => {
    chrome.action.setBadgeText({ tabId: tab.id, text });
    chrome.action.setBadgeBackgroundColor({ tabId: tab.id, color });
    chrome.action.setTitle({ tabId: tab.id, title });
  };
  show("…", "#52646f", say("page"));
  try {
    await SAVERS[what](tab, details);
    show("✓", "#17683d", say("saved"));
    // This fails when the panel is closed, and then there is nothing to refresh.
    chrome.runtime.sendMessage("saved").catch(() => {});
  } catch (error) {
    show("!", "#b3261e", error.message);
  }
}

chrome.runtime.onInstalled.addListener(async ({ reason }) => {
  await chrome.contextMenus.removeAll();
  for (const [id, contexts] of Object.entries(MENUS)) chrome.contextMenus.create({ id, contexts, title: say(id) });
  if (reason === "install") chrome.runtime.openOptionsPage();
});

chrome.action.onClicked.addListener((tab) => save("page", tab));

chrome.contextMenus.onClicked.addListener((details, tab) => {
  if (details.menuItemId !== "panel") save(details.menuItemId, tab, details);
  else if (chrome.sidePanel) chrome.sidePanel.open({ windowId: tab.windowId });
  else browser.sidebarAction.open();
});
