// The operator's desk. It keeps track of the open work, and sends each answer to Python.

import { Paper, typeOut } from "./paper.ts";
import type { Screen } from "./screen.ts";
import { Signature } from "./signature.ts";
import { BACK, CHANGE, turnOf } from "./turn.ts";
import { blankWork, findWork, keyOfVariant, nameOfWork, noteUse, PUBLISHED } from "./work.ts";
import {
  announce,
  box,
  button,
  failure,
  folded,
  found,
  make,
  menu,
  messageOf,
} from "../../ui/dom.ts";
import { call } from "../../engine/engine.ts";
import { base64Of, openButton, save, stemOf } from "../../storage/files.ts";
import { Picker } from "../../storage/picker.ts";
import { passOn, type Room } from "../../ui/room.ts";
import { shelves } from "../../storage/shelf.ts";
import { drawn } from "../../ui/views.ts";
import { say } from "../../words.ts";

class Desk implements Room {
  private screen?: Screen;
  /** Each request waits for the one before, so quick fingers answer the questions in order. */
  private queue: Promise<unknown> = Promise.resolve();
  private answersUnderWay = 0;
  /** Whether the latest click gave an answer. If it turns out a double click, the rest is ignored. */
  private hasClickAnswered = false;
  /** Ends the wait for the typewriter, if it is typing. */
  private hurry?: () => void;
  /** The notice about the file that was handed in, which is true only until the work changes. */
  private handInNotice?: Element | null;
  private isClosed = false;

  private readonly strip = box("");
  private readonly turn = box("desk-turn");
  private readonly design = box("desk-design");
  private readonly paper = new Paper();
  private readonly waiting = box("desk-waiting");
  private readonly sheets = box("desk-top", this.turn, this.paper.element, this.design);
  private readonly working = box("");
  private readonly workingFold = folded(say("The listings, line by line"), this.working);
  private readonly variants = menu([["", say("none")]], { ariaLabel: say("Variant") });
  private readonly signature = new Signature({
    sign: (name) => void this.sign(name),
    changeStudent: (name) => void this.changeStudent(name),
    handIn: () => void this.handIn(),
    onAsking: (isAsking) => (this.sheets.hidden = isAsking),
  });
  private readonly paced = make("input", { type: "checkbox" });
  private readonly picker = new Picker(shelves.desk, {
    label: say("Work"),
    bundled: [[PUBLISHED, say("Lopato's session")]],
    fresh: blankWork,
    show: () => this.showTheOpenWork(),
  });

  private readonly topBar = box(
    "buttons task",
    make("label", {}, say("Variant"), " ", this.variants),
    this.signature.element,
  );
  private readonly footBar = box(
    "buttons",
    button(say("Start again"), () => this.startAgain(), "aside"),
    button(say("Save the record"), () => this.saveRecord(), "aside"),
    openButton(say("Open a record…"), (files) => this.openRecords(files)),
    make("label", {}, this.paced, " ", say("at a typewriter's pace")),
  );
  readonly element = box(
    "desk",
    this.topBar,
    this.strip,
    this.sheets,
    this.footBar,
    this.workingFold,
  );

  constructor(variantCount: number) {
    for (let number = 1; number <= variantCount; number++)
      this.variants.add(new Option(`${number}`));
    this.variants.onchange = () => this.openVariant(this.variants.value);
    this.paper.element.append(this.waiting);
    this.paper.element.addEventListener("click", ({ target }) => {
      const place = (target as Element).closest<HTMLElement>("[data-answer]")?.dataset.answer;
      if (place !== undefined) this.answer(`${CHANGE} ${Number(place) + 1}`);
    });
    this.element.addEventListener("click", (event) => this.dropARepeatedClick(event), true);
    this.topBar.prepend(this.picker.element);
    this.strip.className = "desk-strip";
    this.workingFold.className = "desk-working";
    this.workingFold.ontoggle = () => this.showWorking();
  }

  /** Opens the variant that "desk/variant/7" names. The bare address has the latest work. */
  async enter(fragment: string): Promise<void> {
    const variant = /^desk\/variant\/0*(\d{1,9})\/?$/i.exec(fragment)?.[1];
    try {
      if (variant) await this.openVariant(variant);
      else if (/^desk\/?$/.test(fragment)) await this.picker.choose();
      else throw new Error(say("This address names no variant. Choose yours from the list."));
    } catch (error) {
      await this.picker.choose();
      announce(messageOf(error));
    }
    // The room is put on the page only after this.
    setTimeout(() => this.focusOnTheTurn());
  }

  private async openVariant(variant: string): Promise<void> {
    await this.picker.choose(variant ? await keyOfVariant(Number(variant)) : PUBLISHED);
  }

  /** Opens the dropped files that are records, and passes any others on to the workbench. */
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

  private get input(): HTMLInputElement | null {
    return this.turn.querySelector("#desk-number");
  }

  /** Runs `step` after all earlier requests, unless other work has been opened by then. */
  private inTurn(
    step: (record: string) => Promise<Screen>,
    show: (screen: Screen) => unknown,
  ): Promise<unknown> {
    const { piece } = this.picker;
    const done = this.queue.then(async () => {
      const screen = await step(piece.place);
      if (piece === this.picker.piece && !this.isClosed) await show(screen);
    });
    this.queue = done.catch(() => undefined);
    return done;
  }

  private async showTheOpenWork(): Promise<void> {
    this.hurry?.();
    this.handInNotice?.remove();
    noteUse(this.picker.key);
    await this.inTurn(
      (record) => call<Screen>("desk.screen", record),
      (screen) => this.show(screen),
    ).catch((error) => this.turn.replaceChildren(failure(error)));
  }

  /** Stores the work as it stands on this screen. */
  private keep(screen: Screen): void {
    this.handInNotice?.remove();
    this.picker.edit("place", screen.record);
    noteUse(this.picker.key);
  }

  private answer(line: string): void {
    // An empty line takes an offer, and the next question's offer has not been seen yet.
    if (this.answersUnderWay && !line.trim()) return;
    if (this.input) this.input.value = "";
    this.hasClickAnswered = line !== BACK;
    this.hurry?.();
    this.answersUnderWay++;
    const show = (screen: Screen) => {
      this.keep(screen);
      return this.show(screen, true);
    };
    void this.inTurn((record) => call<Screen>("desk.answer", record, line), show)
      .catch((error) => {
        this.turn.querySelector(".remarks")?.replaceChildren(failure(error));
        // A line that is refused comes back, to be mended.
        if (this.input) this.input.value ||= line;
      })
      .finally(() => this.answersUnderWay--);
  }

  /** Ignores the second click of a double click, which would land on the next question. */
  private dropARepeatedClick(event: MouseEvent): void {
    if (event.detail <= 1) this.hasClickAnswered = false;
    if (!this.hasClickAnswered) return;
    event.stopPropagation();
    event.preventDefault();
  }

  private async show(screen: Screen, isAnswered = false): Promise<void> {
    const before = this.screen;
    this.screen = screen;
    this.showTask(screen);
    // An answer must not undo a name that has been typed since.
    if (!isAnswered || document.activeElement !== this.signature.input) this.signature.show(screen);
    this.design.replaceChildren(drawn(screen.design));
    this.waiting.replaceChildren(drawn(screen.waiting));
    if (screen.strip !== before?.strip) this.strip.replaceChildren(drawn(screen.strip));
    const newLines = this.paper.show(screen.paper, screen.record);
    if (isAnswered && this.paced.checked) await this.waitForTheTypewriter(newLines);
    const actions = {
      answer: (line: string) => this.answer(line),
      handIn: () => void this.handIn(),
    };
    // A number that Take back has put into the box belongs to that question alone.
    const isTyped = isAnswered && this.input?.value !== this.input?.defaultValue;
    const typedAhead = isTyped && this.input?.value;
    this.turn.replaceChildren(turnOf(screen, actions));
    if (this.input && typedAhead) this.input.value = typedAhead;
    this.turn.dataset.record = this.working.dataset.record = screen.record;
    this.focusOnTheTurn();
    if (!typedAhead) this.input?.select();
    void this.showWorking();
  }

  private async waitForTheTypewriter(lines: HTMLElement[]): Promise<void> {
    this.turn.replaceChildren(make("p", { className: "quiet" }, say("Working…")));
    let isHurried = false;
    const hurried = new Promise<void>((resolve) => (this.hurry = resolve));
    const typing = typeOut(lines, () => this.paced.checked && !this.isClosed && !isHurried);
    await Promise.race([typing, hurried]);
    isHurried = true;
  }

  private showTask({ variant }: Screen): void {
    this.variants.value = `${variant ?? ""}`;
    // A student's top bar has the name box, and Delete should not stand beside Hand in.
    const bar = variant === null ? this.topBar : this.footBar;
    if (!bar.contains(this.picker.element)) bar.prepend(this.picker.element);
    // The address can then be sent as a link, and a reload comes back here.
    if (location.hash.startsWith("#desk"))
      history.replaceState(null, "", variant === null ? "#desk" : `#desk/variant/${variant}`);
  }

  /** Brings the question into sight, and with it the end of the paper, if that stands beside it. */
  private focusOnTheTurn(): void {
    const turn = this.turn.firstElementChild as HTMLElement | null;
    if (!turn?.isConnected || !this.screen) return;
    const isBeside = getComputedStyle(this.turn.parentElement!).display === "grid";
    if (this.screen.turn.kind === "end" || !this.screen.is_begun) scrollTo(0, 0);
    else if (isBeside) this.waiting.previousElementSibling?.scrollIntoView({ block: "nearest" });
    const { input } = this;
    (input ?? turn).focus({ preventScroll: true });
    for (const part of [input, turn.firstElementChild]) part?.scrollIntoView({ block: "nearest" });
  }

  private async showWorking(): Promise<void> {
    if (!this.workingFold.open || !this.screen) return;
    this.working.replaceChildren(drawn(await call("desk.working", this.screen.record)));
  }

  private async sign(name: string): Promise<void> {
    await this.inTurn(
      (record) => call<Screen>("desk.sign", record, name),
      (screen) => {
        this.keep((this.screen = screen));
        this.renameAfterTheStudent(screen);
      },
    );
  }

  /** Keeps a name in the menu such as "Variant 7, Ann Lee" true to the name on the work. */
  private renameAfterTheStudent({ variant, student }: Screen): void {
    if (variant === null || !this.picker.piece.name.startsWith(`${nameOfWork(variant)}, `)) return;
    this.picker.renameOrNumber(nameOfWork(variant, student));
  }

  /** Opens this student's own work on the variant, or begins it. The open work stays as it is. */
  private async changeStudent(student: string): Promise<void> {
    await this.queue;
    const { variant, student: former } = this.screen!;
    if (variant === null) return;
    if (this.picker.piece.name === nameOfWork(variant))
      this.picker.rename(nameOfWork(variant, former));
    const kept = this.picker.piece.name;
    let key = await findWork(variant, student);
    if (key === undefined) {
      const place = await call<string>("desk.blank_record", variant, student);
      key = shelves.desk.add({ name: nameOfWork(variant, student), place });
    }
    await this.picker.choose(key);
    announce(`${say("The earlier work is kept in the menu of work:")} ${kept}`);
  }

  /** Empties the open work, after putting a copy of it on the shelf. */
  private async startAgain(): Promise<void> {
    if (!this.screen?.is_begun) return;
    this.hurry?.();
    await this.inTurn(
      (record) => call<Screen>("desk.start_again", record),
      (screen) => {
        const copy = { ...this.picker.piece };
        shelves.desk.add(copy);
        this.keep(screen);
        announce(`${say("The earlier work is kept in the menu of work:")} ${copy.name}`);
        // This fills the menu anew. It waits for the present request, so it is not awaited.
        void this.picker.choose(this.picker.key);
      },
    );
  }

  /** Returns the open record as a file: its name and its text. */
  private async recordFile(): Promise<[string, string]> {
    this.hurry?.();
    await this.queue;
    const record = this.screen?.record ?? this.picker.piece.place;
    return [await call<string>("desk.file_name", record, this.picker.piece.name), record];
  }

  private async saveRecord(): Promise<void> {
    save(...(await this.recordFile()));
  }

  private async handIn(): Promise<void> {
    if (!this.signature.name) {
      announce(say("Give your name first: it goes into the file."));
      return this.signature.input.focus();
    }
    const [name, record] = await this.recordFile();
    const sending = say("Send this file from your downloads to your teacher:");
    // This comes before the saving, which in a frame has a notice of its own.
    announce(`${this.screen?.progress} ${sending} ${name}`);
    save(name, record);
    this.handInNotice = found("#status").firstElementChild;
  }
}

export async function desk(): Promise<Room> {
  return new Desk(await call<number>("desk.variant_count"));
}
