// The operator's desk: which sitting is open, and the way of each answer to the package and back.

import { Paper, typeOut } from "./paper.ts";
import type { Screen } from "./screen.ts";
import { turnOf } from "./turn.ts";
import {
  announce,
  box,
  button,
  failure,
  folded,
  make,
  menu,
  messageOf,
  textBox,
} from "../../ui/dom.ts";
import { call } from "../../engine/engine.ts";
import { base64Of, openButton, save, stemOf } from "../../storage/files.ts";
import { Picker } from "../../storage/picker.ts";
import { passOn, type Room } from "../../ui/room.ts";
import { shelves } from "../../storage/shelf.ts";
import { drawn } from "../../ui/views.ts";
import { say } from "../../words.ts";

const PUBLISHED = "published";
const keyOf = (variant: number | string) => `variant-${variant}`;

/** Lays a record on the desk, beside any other work there, and goes to it. */
export function takeToTheDesk(name: string, record: string): void {
  shelves.desk.current = shelves.desk.adopt({ name, place: record });
  location.hash = "#desk";
}

async function blankPiece(key: string): Promise<[string, { name: string; place: string }]> {
  const number = /^variant-(\d+)$/.exec(key)?.[1];
  const place = await call<string>("desk.blank_record", number ? Number(number) : null);
  if (number) return [key, { name: `${say("Variant")} ${number}`, place }];
  return [PUBLISHED, { name: say("Lopato's session"), place }];
}

class Desk implements Room {
  private screen?: Screen;
  /** Each request waits for the one before, so quick fingers answer the questions in order. */
  private queue: Promise<unknown> = Promise.resolve();
  private isClosed = false;

  private readonly strip = box("");
  private readonly turn = box("desk-turn");
  private readonly design = box("desk-design");
  private readonly paper = new Paper();
  private readonly working = box("");
  private readonly workingFold = folded(say("The listings, line by line"), this.working);
  private readonly variants = menu([["", say("none")]], { ariaLabel: say("Variant") });
  private readonly student = textBox({ maxLength: 60, autocomplete: "name" });
  private readonly signature = box(
    "signature",
    make("label", {}, say("Your name"), " ", this.student),
    button(say("Hand in"), () => this.handIn()),
  );
  private readonly paced = make("input", { type: "checkbox" });
  private readonly picker = new Picker(shelves.desk, {
    label: say("Work"),
    bundled: [[PUBLISHED, say("Lopato's session")]],
    fresh: blankPiece,
    show: () => this.request("desk.screen"),
  });

  private readonly topBar = box(
    "buttons task",
    make("label", {}, say("Variant"), " ", this.variants),
    this.signature,
  );
  private readonly footBar = box(
    "buttons",
    button(say("Start again"), () => this.askToStartAgain(), "aside"),
    button(say("Save the record"), () => this.saveRecord(), "aside"),
    openButton(say("Open a record…"), (files) => this.openRecords(files)),
    make("label", {}, this.paced, " ", say("at a typewriter's pace")),
  );
  readonly element = box(
    "desk",
    this.topBar,
    this.strip,
    box("desk-top", this.turn, this.paper.element, this.design),
    this.footBar,
    this.workingFold,
  );

  constructor(variantCount: number) {
    for (let number = 1; number <= variantCount; number++)
      this.variants.add(new Option(`${number}`));
    this.variants.onchange = () =>
      this.picker.choose(this.variants.value ? keyOf(this.variants.value) : PUBLISHED);
    this.student.oninput = () => this.request("desk.sign", this.student.value);
    this.topBar.prepend(this.picker.element);
    this.strip.className = "desk-strip";
    this.workingFold.className = "desk-working";
    this.workingFold.ontoggle = () => this.showWorking();
  }

  /** "desk/variant/7" names a variant. The bare address has what was last on the desk. */
  async enter(fragment: string): Promise<void> {
    const variant = /^desk\/variant\/0*(\d{1,9})\/?$/i.exec(fragment)?.[1];
    try {
      await this.picker.choose(variant ? this.keyOfWorkOn(Number(variant)) : undefined);
    } catch (error) {
      announce(messageOf(error));
      await this.picker.choose();
    }
    // The room is put on the page only after this.
    setTimeout(() => this.focusOnTheTurn());
  }

  /** A record that was opened from a file, or changed in another tab, has a key of its own. */
  private keyOfWorkOn(variant: number): string {
    const { current } = shelves.desk;
    const isOnIt = new RegExp(`^variant = ${variant}$`, "m").test(shelves.desk.get(current).place);
    return isOnIt ? current : keyOf(variant);
  }

  /** A dropped file that is no record is a listing, perhaps. */
  async take(files: File[]): Promise<void> {
    const others = [];
    for (const file of files) {
      const asked = call<boolean>("desk.holds_a_record", file.name, await base64Of(file));
      if (await asked.catch(() => false)) await this.openRecords([file]);
      else others.push(file);
    }
    if (others.length) passOn(others, "workbench");
  }

  private async openRecords(files: File[]): Promise<void> {
    for (const file of files) {
      try {
        const place = await call<string>("desk.record_in_file", file.name, await base64Of(file));
        await this.picker.choose(shelves.desk.adopt({ name: stemOf(file), place }));
      } catch (error) {
        announce(messageOf(error));
      }
    }
  }

  close = () => {
    this.isClosed = true;
  };

  /** Calls a function of nairi/page/desk.py on the open record, and shows what comes of it. */
  private request(name: string, ...values: unknown[]): Promise<unknown> {
    const { piece } = this.picker;
    const perform = async () => {
      const screen = await call<Screen>(name, piece.place, ...values);
      if (piece !== this.picker.piece || this.isClosed) return;
      if (name !== "desk.screen") this.picker.edit("place", screen.record);
      if (name === "desk.sign") this.screen = screen;
      else await this.show(screen, name === "desk.answer");
    };
    this.queue = this.queue.then(perform).catch((error) => this.refuse(error, name, values));
    return this.queue;
  }

  private get input(): HTMLInputElement | null {
    return this.turn.querySelector("#desk-number");
  }

  private refuse(error: unknown, name: string, [line]: unknown[]): void {
    if (name === "desk.screen") return this.turn.replaceChildren(failure(error));
    this.turn.querySelector(".remarks")?.replaceChildren(failure(error));
    // A line that is refused comes back, to be mended.
    if (name === "desk.answer" && this.input) this.input.value ||= String(line);
  }

  private async show(screen: Screen, isAnswered: boolean): Promise<void> {
    const before = this.screen;
    this.screen = screen;
    this.showTask(screen);
    this.design.replaceChildren(drawn(screen.design));
    if (screen.strip !== before?.strip) this.strip.replaceChildren(drawn(screen.strip));
    const newLines = this.paper.show(screen.paper, screen.record);
    if (isAnswered && this.paced.checked) {
      this.turn.replaceChildren(make("p", { className: "quiet" }, say("Working…")));
      await typeOut(newLines, () => this.paced.checked && !this.isClosed);
    }
    const actions = {
      answer: (line: string) => void this.request("desk.answer", line),
      handIn: () => void this.handIn(),
    };
    const typedAhead = isAnswered ? this.input?.value : "";
    this.turn.replaceChildren(turnOf(screen, actions));
    if (this.input) this.input.value = typedAhead ?? "";
    this.turn.dataset.record = this.working.dataset.record = screen.record;
    this.focusOnTheTurn();
    void this.showWorking();
  }

  private showTask({ variant, student }: Screen): void {
    this.variants.value = `${variant ?? ""}`;
    this.signature.hidden = variant === null;
    // A student has a name to give up there, and should not find Delete beside Hand in.
    const bar = variant === null ? this.topBar : this.footBar;
    if (!bar.contains(this.picker.element)) bar.prepend(this.picker.element);
    if (document.activeElement !== this.student) this.student.value = student;
    // So that the address can be sent as a link, and a reload comes back here.
    if (location.hash.startsWith("#desk"))
      history.replaceState(null, "", variant === null ? "#desk" : `#desk/variant/${variant}`);
  }

  /** Brings the question into sight, and with it the end of the paper, if that stands beside it. */
  private focusOnTheTurn(): void {
    const turn = this.turn.firstElementChild as HTMLElement | null;
    if (!turn?.isConnected || !this.screen) return;
    const isBeside = getComputedStyle(this.turn.parentElement!).display === "grid";
    if (this.screen.turn.kind === "end" || !this.screen.is_begun) scrollTo(0, 0);
    else if (isBeside) this.paper.element.lastElementChild?.scrollIntoView({ block: "nearest" });
    const { input } = this;
    (input ?? turn).focus({ preventScroll: true });
    for (const part of [input, turn.firstElementChild]) part?.scrollIntoView({ block: "nearest" });
  }

  private async showWorking(): Promise<void> {
    if (!this.workingFold.open || !this.screen) return;
    this.working.replaceChildren(drawn(await call("desk.working", this.screen.record)));
  }

  private askToStartAgain(): void {
    if (!this.screen?.is_begun) return;
    const { piece } = this.picker;
    const yes = button(say("Yes, start again"), () => {
      yes.parentElement?.remove();
      // The question stays up while another sitting is opened, and was not about that one.
      if (piece === this.picker.piece) void this.request("desk.start_again");
    });
    announce(say("Drop all that has been typed here?"), yes);
    yes.focus();
  }

  private async saveRecord(): Promise<void> {
    await this.queue;
    if (this.screen) save(this.screen.file_name, this.screen.record);
  }

  private async handIn(): Promise<void> {
    if (!this.student.value.trim()) {
      announce(say("Give your name first: it goes into the file."));
      return this.student.focus();
    }
    await this.queue;
    // Before the saving, which in a frame has a notice of its own.
    announce(
      `${say("Send this file from your downloads to your teacher:")} ${this.screen?.file_name}`,
    );
    await this.saveRecord();
  }
}

export async function desk(): Promise<Room> {
  return new Desk(await call<number>("desk.variant_count"));
}
