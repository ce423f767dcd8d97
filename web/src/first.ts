// Runs before anything is drawn: it settles the language, and whether the first screen is wanted.

import { setting } from "./storage/shelf.ts";

const page = document.documentElement;
const asked = new URLSearchParams(location.search).get("lang") ?? setting("language");
page.lang = (asked ?? navigator.language).startsWith("ru") ? "ru" : "en";
// main.ts puts the room's name here. Until then, the styles only ask whether it is "home".
page.dataset.room = location.hash ? "unknown" : "home";
