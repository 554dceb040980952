// What every page has. Links and forms work without any of it.
import "./toasts.js";
import "./keys.js";
import "./palette.js";
import "./intake.js";
import "./selection.js";
