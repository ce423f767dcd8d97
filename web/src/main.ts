// The page's frame: its rooms by their addresses, the language, and the start of the engine.

import { asset } from "./assets.ts";
import { isBackup, restoreWork, saveAllWork } from "./backup.ts";
import { desk, wholeComparison } from "./desk.ts";
import { announce, box, button, found, make, messageOf } from "./dom.ts";
import { startEngine } from "./engine.ts";
import { openButton } from "./files.ts";
import { gear } from "./gear.ts";
import { lesson } from "./lesson.ts";
import type { Room } from "./room.ts";
import { isLink } from "./sharing.ts";
import { setSetting, setting, shelveLooseWork } from "./shelf.ts";
import { language, say } from "./words.ts";
import { workbench } from "./workbench.ts";

async function licences(): Promise<Room> {
  const text = await (await asset("licence-texts")).text();
  return {
    element: box("licences", make("h2", {}, say("Licences")), make("pre", { lang: "en" }, text)),
  };
}

const BUILDERS = { desk, replay: wholeComparison, lesson, workbench, gear, licences };
type Name = keyof typeof BUILDERS;
const rooms = new Map<Name, Promise<Room>>();
const titles = () => ({
  desk: say("Desk"),
  replay: say("Comparison"),
  lesson: say("Lesson"),
  workbench: say("Workbench"),
  gear: say("Your gear"),
});

/** Nothing, for an address that names no room. */
function named(fragment: string): Name | undefined {
  if (isLink(fragment)) return "workbench";
  return Object.keys(BUILDERS).find((name) => name === /^\w*/.exec(fragment)?.[0]) as Name;
}

const addressed = () => named(location.hash.slice(1)) ?? "desk";

async function enter(): Promise<Room> {
  const [name, fragment] = [addressed(), location.hash.slice(1)];
  if (fragment && !named(fragment))
    announce(say("This address names no room. If it came in a link, the link is cut short."));
  found("#welcome").hidden = name !== "desk";
  for (const link of found("nav").querySelectorAll("a"))
    link.ariaCurrent = link.hash === `#${name}` ? "page" : null;
  document.title = `Наири-С · ${{ ...titles(), licences: say("Licences") }[name]}`;
  const promised = rooms.get(name) ?? Promise.resolve(BUILDERS[name]());
  rooms.set(name, promised);
  const room = await promised;
  if (name !== addressed() || rooms.get(name) !== promised) return room;
  await room.enter?.(fragment);
  if (!room.element.isConnected) found("#room").replaceChildren(room.element);
  return room;
}

async function handOver(files: File[], name: Name): Promise<void> {
  if (addressed() !== name) history.pushState(null, "", `#${name}`);
  await (await enter()).take?.(files);
}

async function restore(files: File[]): Promise<void> {
  const restored = say("Your work is restored, beside what was here. Pieces in the file:");
  const reports = [];
  for (const file of files)
    reports.push(await restoreWork(file).then((count) => `${restored} ${count}`, messageOf));
  speak(language());
  announce(reports.join("\n"));
}

/** Builds the frame, and each room anew. */
function speak(chosen: string): void {
  document.documentElement.lang = chosen;
  for (const room of rooms.values()) void room.then(({ close }) => close?.());
  rooms.clear();
  const other = chosen === "ru" ? "en" : "ru";
  const change = button(other === "ru" ? "Русский" : "English", () => {
    setSetting("language", other);
    if (location.search) history.replaceState(null, "", location.pathname + location.hash);
    speak(other);
    found("nav button").focus();
  });
  const links = Object.entries(titles()).map(([name, title]) =>
    make("a", { href: `#${name}` }, title),
  );
  found("nav").replaceChildren(...links, Object.assign(change, { lang: other }));
  found("nav").ariaLabel = say("Rooms");
  found("#subtitle").textContent = say("Nairi-S · Yerevan, 1967");
  const about = say(
    "An emulator. It runs in your browser and sends nothing anywhere. The listings and printouts are G. A. Lopato's.",
  );
  found("footer").replaceChildren(
    box(
      "buttons",
      say("A browser may forget your work."),
      button(say("Save all your work"), saveAllWork),
      openButton(say("Restore it…"), restore),
    ),
    about,
    " ",
    make("a", { href: "#licences" }, say("Licences")),
  );
  void enter();
}

async function start(): Promise<void> {
  const progress = make("progress");
  const waiting = make("label", {}, say("Starting the machine…"), " ", progress);
  found("#loading").replaceChildren(waiting);
  try {
    await startEngine((share) => (progress.value = 0.8 * share));
    waiting.remove();
  } catch (error) {
    const isSiteOnDisk =
      location.protocol === "file:" && !found<HTMLDataElement>("#wasm").value.startsWith("data:");
    const cure = isSiteOnDisk
      ? say("This folder needs a web server: open nairi.html instead.")
      : say("Reload the page, or try a recent Chrome or Firefox.");
    waiting.replaceWith(
      make(
        "p",
        { className: "bad" },
        `${say("The machine could not start.")} ${cure} (${messageOf(error)})`,
      ),
    );
    found("#room").hidden = true;
  }
}

addEventListener("hashchange", () => {
  scrollTo(0, 0);
  void enter();
});
addEventListener("unhandledrejection", ({ reason }) => announce(messageOf(reason)));
addEventListener(
  "dragover",
  (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault(),
);
addEventListener("drop", (event) => {
  const files = [...(event.dataTransfer?.files ?? [])];
  if (!files.length) return;
  event.preventDefault();
  if (files.every(isBackup)) void restore(files);
  else void handOver(files, addressed() === "gear" ? "gear" : "workbench");
});
addEventListener(
  "gear-file",
  (event) => void handOver([(event as CustomEvent<File>).detail], "gear"),
);

const asked = new URLSearchParams(location.search).get("lang") ?? setting("language");
document.documentElement.lang = (asked ?? navigator.language).startsWith("ru") ? "ru" : "en";
shelveLooseWork();
speak(language());
void start();
