// The page's frame: the rooms and their addresses, the language, and files that are dropped.

import { asset } from "./engine/assets.ts";
import { beginsAsBackup, isNamedAsBackup, restoreWork, saveAllWork } from "./storage/backup.ts";
import { classroom } from "./rooms/class/class.ts";
import { edition } from "./rooms/edition.ts";
import { desk } from "./rooms/desk/desk.ts";
import { announce, box, button, dismissNotice, found, make, messageOf } from "./ui/dom.ts";
import { openButton } from "./storage/files.ts";
import { droppedFiles } from "./storage/folders.ts";
import { gear } from "./rooms/gear/gear.ts";
import { home } from "./rooms/home.ts";
import { hintAtOtherCopies, warnOfUnkeptWork } from "./storage/keeping.ts";
import { lesson } from "./rooms/lesson/lesson.ts";
import { prepareForPrint } from "./ui/printing.ts";
import type { Room } from "./ui/room.ts";
import { isLink } from "./rooms/workbench/sharing.ts";
import { setSetting, shelveLooseWork } from "./storage/shelf.ts";
import { answerWhy } from "./ui/why.ts";
import { language, say } from "./words.ts";
import { workbench } from "./rooms/workbench/workbench.ts";

async function licences(): Promise<Room> {
  const text = new TextDecoder().decode(await asset("licence-texts"));
  return {
    element: box("licences", make("h2", {}, say("Licences")), make("pre", { lang: "en" }, text)),
  };
}

const BUILDERS = {
  home,
  desk,
  replay: edition,
  lesson,
  workbench,
  gear,
  class: classroom,
  licences,
};
type Name = keyof typeof BUILDERS;
const rooms = new Map<Name, Promise<Room>>();
/** The room that is on the screen, or is being waited for. */
let shown: Name = "home";
let latestEntry: Promise<Room>;
const titles = () => ({
  desk: say("Desk"),
  replay: say("Edition"),
  lesson: say("Lesson"),
  workbench: say("Workbench"),
  gear: say("Your gear"),
  class: say("Class"),
});

/** Returns the room that an address names, if it names one. */
function named(fragment: string): Name | undefined {
  if (isLink(fragment)) return "workbench";
  // "lesson/size" names the lesson. The room itself reads what follows its name.
  const firstWord = /^\w*/.exec(fragment)?.[0];
  return Object.keys(BUILDERS).find((name) => name === firstWord) as Name | undefined;
}

const addressed = () => named(location.hash.slice(1)) ?? "home";

/** Shows the room that the address names. It is built at its first visit. */
async function enter(): Promise<Room> {
  const [name, fragment] = [addressed(), location.hash.slice(1)];
  if (fragment && !named(fragment))
    announce(say("This address names no room. If it came in a link, the link is cut short."));
  document.documentElement.dataset.room = name;
  for (const link of found("nav").querySelectorAll("a"))
    link.ariaCurrent = link.hash === `#${name}` ? "page" : null;
  const title = { ...titles(), home: "", licences: say("Licences") }[name];
  document.title = title ? `Наири-С · ${title}` : "Наири-С";
  if (name !== shown && name !== "home")
    found("#room").replaceChildren(make("p", { className: "awaited" }, say("Opening…")));
  shown = name;
  const promised = rooms.get(name) ?? Promise.resolve(BUILDERS[name]());
  rooms.set(name, promised);
  const room = await promised;
  // While it was being built, the person may have gone elsewhere or changed the language.
  if (name !== addressed() || rooms.get(name) !== promised) return room;
  await room.enter?.(fragment);
  if (name === shown && !room.element.isConnected) found("#room").replaceChildren(room.element);
  return room;
}

/** Gives the files to this room, and goes there if it is not open. */
async function handOver(files: File[], name: Name): Promise<void> {
  if (addressed() !== name) {
    history.pushState(null, "", `#${name}`);
    latestEntry = enter();
  }
  try {
    await (await latestEntry).take?.(files);
  } catch (error) {
    announce(messageOf(error));
  }
}

/** Restores backups, and gives other files to the open room, or to the workbench if it takes none. */
async function takeDropped(files: File[]): Promise<void> {
  const name = addressed();
  const taker = (await latestEntry).take ? name : "workbench";
  const backups: File[] = [];
  for (const file of files) {
    // Unlike other rooms, the workbench takes no JSON. There it is a backup, perhaps damaged.
    const isBackup = taker === "workbench" ? isNamedAsBackup(file) : await beginsAsBackup(file);
    if (isBackup) backups.push(file);
  }
  const others = files.filter((file) => !backups.includes(file));
  if (backups.length) await restore(backups);
  if (others.length) await handOver(others, taker);
}

async function restore(files: File[]): Promise<void> {
  const restored = say("Your work is restored, beside what was here. Pieces in the file:");
  const reports = [];
  for (const file of files) {
    try {
      reports.push(`${restored} ${await restoreWork(file)}`);
      buildIn(language());
    } catch (error) {
      reports.push(messageOf(error));
    }
  }
  announce(reports.join("\n"));
}

function fillNavigation(): void {
  const other = language() === "ru" ? "en" : "ru";
  const change = button(other === "ru" ? "Русский" : "English", () => {
    setSetting("language", other);
    // A ?lang= in the address would undo the choice at the next reload.
    if (location.search) history.replaceState(null, "", location.pathname + location.hash);
    buildIn(other);
    found("nav button").focus();
  });
  change.lang = other;
  const links = Object.entries(titles()).map(([name, title]) =>
    make("a", { href: `#${name}` }, title),
  );
  found("nav").replaceChildren(...links, change);
  found("nav").ariaLabel = say("Rooms");
}

function fillFooter(): void {
  const keeping = box(
    "buttons",
    say("A browser may forget your work."),
    button(say("Save all your work"), saveAllWork),
    openButton(say("Restore it…"), restore),
  );
  const about = say(
    "An emulator. It runs in your browser and sends nothing anywhere. The listings and printouts are G. A. Lopato's.",
  );
  const link = make("a", { href: "#licences" }, say("Licences"));
  found("footer").replaceChildren(hintAtOtherCopies(), keeping, about, " ", link);
}

/** Builds the frame in this language, and has each room rebuilt from the stored work. */
function buildIn(chosen: string): void {
  document.documentElement.lang = chosen;
  for (const room of rooms.values()) void room.then(({ close }) => close?.());
  rooms.clear();
  fillNavigation();
  fillFooter();
  warnOfUnkeptWork();
  latestEntry = enter();
}

addEventListener("hashchange", () => {
  dismissNotice();
  scrollTo(0, 0);
  latestEntry = enter();
});
addEventListener("dragover", (event) => {
  // This is how a page tells the browser that it takes the drop.
  if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
});
addEventListener("drop", (event) => {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  void droppedFiles(event.dataTransfer).then(takeDropped);
});
addEventListener("pass-on", (event) => {
  const { files, room } = (event as CustomEvent<{ files: File[]; room: Name }>).detail;
  void handOver(files, room);
});

answerWhy();
prepareForPrint();
shelveLooseWork();
buildIn(language());
