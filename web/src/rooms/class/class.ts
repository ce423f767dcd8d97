// The teacher's room: sheets and their key to hand out, and marks for what is handed in.

import { announce, box, button, failure, found, make, messageOf, textBox } from "../../ui/dom.ts";
import { call, latest } from "../../engine/engine.ts";
import { base64Of, openButton, save } from "../../storage/files.ts";
import { printPage } from "../../ui/printing.ts";
import type { Room } from "../../ui/room.ts";
import { setSetting, setting } from "../../storage/shelf.ts";
import { drawn } from "../../ui/views.ts";
import { say } from "../../words.ts";

/** What lies on the teacher's table. Each has an address under #class, so Back works. */
interface Display {
  html: string | null;
  actions: HTMLElement[];
}

const pathOf = (file: File) => file.webkitRelativePath || file.name;
const isHiddenInAFolder = (file: File) => file.webkitRelativePath.includes("/.");
// Without its ending, "Ann.txt" comes before its copy, "Ann (1).txt".
const sortingName = (file: File) => pathOf(file).replace(/\.\w+$/, "");

const inOrder = (files: File[]) =>
  [...files].sort((a, b) => sortingName(a).localeCompare(sortingName(b), "en", { numeric: true }));

const linkTo = (address: string, label: string) =>
  make("a", { href: address, className: "as-button" }, label);

function folderButton(take: (files: File[]) => unknown): HTMLElement {
  const element = openButton(say("Choose a folder…"), take);
  found("input", element).setAttribute("webkitdirectory", "");
  return element;
}

function howItGoes(): HTMLElement {
  const steps = [
    say("Print the sheets: a page for each student, and one leaf of tables and charts for all."),
    say("Each student chooses their variant at the desk, works it, and presses “Hand in”."),
    say("Collect those files in any way you like, and drop them here together."),
  ];
  const caveat = say("It is practice, not an examination: students can open the key too.");
  return box(
    "quiet for-screen",
    make("ol", {}, ...steps.map((step) => make("li", {}, step))),
    make("p", {}, caveat),
  );
}

export function classroom(): Room {
  const variants = textBox({ value: setting("variants") ?? "", placeholder: say("all forty") });
  const progress = make("progress", { hidden: true, ariaLabel: say("Marking") });
  const shown = box("shown");
  const handOutLinks = [linkTo("#class/sheets", say("Sheets")), linkTo("#class/key", say("Key"))];
  const marksLink = linkTo("#class", say("Marks"));
  let address = "class";

  const printButton = () => button(say("Print"), printPage, "main");

  function saveButtons(what: "key" | "marks"): HTMLElement[] {
    const saveAs = (ending: string) =>
      call<string>(`classroom.${what}_${ending}`, variants.value).then(
        (text) => save(`${what}.${ending}`, text),
        (error) => announce(messageOf(error)),
      );
    return [
      button(say("Save for a spreadsheet"), () => saveAs("csv")),
      button(say("Save as JSON"), () => saveAs("json")),
    ];
  }

  async function marks(): Promise<Display> {
    const clear = button(say("Clear the table"), () => call("classroom.clear").then(show));
    const papers = linkTo("#class/papers", say("All the papers"));
    return {
      html: await call("classroom.marks", variants.value),
      actions: [printButton(), papers, ...saveButtons("marks"), clear],
    };
  }

  async function addressed(): Promise<Display> {
    const [, name, row] = address.split("/");
    if (name === "sheets")
      return { html: await call("classroom.sheets", variants.value), actions: [printButton()] };
    if (name === "key") {
      const html = await call<string>("classroom.key", variants.value);
      return { html, actions: [printButton(), ...saveButtons("key")] };
    }
    if (name === "papers") {
      const html = await (row
        ? call<string | null>("classroom.paper", Number(row))
        : call<string | null>("classroom.papers"));
      if (html)
        return { html, actions: [printButton(), linkTo("#class", say("Back to the marks"))] };
    }
    return marks();
  }

  const show = latest(async () => {
    shown.setAttribute("aria-busy", "true");
    try {
      const { html, actions } = await addressed();
      if (html) shown.replaceChildren(box("buttons", ...actions), box("report", drawn(html)));
      else shown.replaceChildren(howItGoes());
    } catch (error) {
      shown.replaceChildren(failure(error));
    }
    shown.removeAttribute("aria-busy");
  });

  async function take(files: File[]): Promise<void> {
    const wanted = inOrder(files.filter((file) => !isHiddenInAFolder(file)));
    Object.assign(progress, { hidden: false, max: wanted.length || 1, value: 0 });
    try {
      for (const file of wanted) {
        await call("classroom.add", pathOf(file), await base64Of(file).catch(() => null));
        progress.value += 1;
      }
    } catch (error) {
      announce(messageOf(error));
    }
    progress.hidden = true;
    if (address === "class") await show();
    // Unless the teacher has gone to another room meanwhile.
    else if (shown.isConnected) location.hash = "#class";
  }

  variants.oninput = () => {
    setSetting("variants", variants.value || undefined);
    return show();
  };

  const handOut = make(
    "section",
    {},
    make("h2", {}, say("Hand out")),
    make("p", {}, say("Each student gets a numbered gear, and takes it through the desk.")),
    box(
      "buttons",
      make("label", {}, say("Variants, such as 1-25"), " ", variants),
      ...handOutLinks,
    ),
  );
  const handedIn = make(
    "section",
    { className: "tray" },
    make("h2", {}, say("Mark")),
    make("p", {}, say("Drop the files that were handed in here. They are neither sent nor kept.")),
    box("buttons", openButton(say("Choose files…"), take), folderButton(take), marksLink, progress),
  );

  function enter(fragment: string): Promise<void> {
    address = fragment;
    marksLink.hidden = address === "class";
    for (const link of handOutLinks) link.ariaCurrent = link.hash === `#${address}` ? "true" : null;
    return show();
  }

  return {
    element: box("classroom", box("steps for-screen", handOut, handedIn), shown),
    enter,
    take,
  };
}
