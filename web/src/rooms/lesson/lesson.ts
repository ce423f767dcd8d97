// The lesson's room: its chapters, the way from step to step, and the student's kept place.

import { box, button, found, make } from "../../ui/dom.ts";
import { call } from "../../engine/engine.ts";
import { lessonScreen } from "./screen.ts";
import { Picker } from "../../storage/picker.ts";
import { onward, type Room } from "../../ui/room.ts";
import { shelves } from "../../storage/shelf.ts";
import { say } from "../../words.ts";

interface Chapter {
  title: string;
  steps: string[];
}

/** A student's place in the lesson, as nairi/page/places.py describes it. */
interface LessonPlace {
  step: string;
  answers: Record<string, string[]>;
  passed: string[];
  granted: Record<string, string>;
}

const addressOf = (step: string) => `#lesson/${step}`;
const isAddressed = () => /^#lesson\b/.test(location.hash);
/** Returns the step that this entry of the browser's history was reached from. */
const cameFrom = () => (history.state as { from?: string } | null)?.from;

/**
 * The key of the version that was last open. It outlasts the room, which a restored file rebuilds.
 */
let lastKey: string | undefined;

export async function lesson(): Promise<Room> {
  const chapters = await call<Chapter[]>("lesson.contents");
  const steps = chapters.flatMap((chapter) => chapter.steps);
  const entries = chapters.map(({ title, steps: [first] }, index) => {
    const entry = button(`${index + 1}`, () => turnTo(first!));
    entry.append(make("span", { className: "title" }, `. ${title}`), make("small"));
    return entry;
  });
  const headingOf = (chapter: Chapter) => `${chapters.indexOf(chapter) + 1}. ${chapter.title}`;
  const contents = make("nav", { ariaLabel: say("Chapters") }, ...entries);
  const sheet = box("lesson-sheet");
  let place: LessonPlace;
  let shownCount = 0;
  /** The step on the screen, and whether its question is still open. */
  let shown: { step: string; isOpen: () => boolean } | undefined;
  /** Whether the student has begun the lesson. Until then, the focus is left alone. */
  let isBegun = false;

  const picker = new Picker(shelves.lesson, {
    label: say("Version"),
    fresh: () => ["", { name: say("lesson"), place: "" }],
    async show(piece) {
      place = await call<LessonPlace>("lesson.place", piece.place);
      isBegun = piece.place !== "";
      shown = undefined;
      // Another version opens at its own step, and not at that of the address.
      const isAnother = lastKey !== undefined && lastKey !== picker.key;
      lastKey = picker.key;
      if (isAnother && isAddressed()) history.replaceState(null, "", addressOf(place.step));
      if (sheet.isConnected) await show(place.step);
    },
  });

  function keep(): void {
    isBegun = true;
    picker.edit("place", JSON.stringify(place));
    lastKey = picker.key;
  }

  /** Goes to a step by changing the address. The frame then enters the room again. */
  function turnTo(step: string): void {
    if (step === place.step) return;
    location.hash = addressOf(step);
    history.replaceState({ from: place.step }, "");
  }

  /**
   * Goes back a step without adding to the history, so that the browser's Back does not lead
   * forward.
   */
  function goBackTo(step: string): void {
    if (cameFrom() === step) return history.back();
    history.replaceState(null, "", addressOf(step));
    void show(step);
  }

  function pass(step: string): void {
    if (place.passed.includes(step)) return;
    place.passed.push(step);
    keep();
  }

  function markChapters(): void {
    chapters.forEach((chapter, index) => {
      const entry = entries[index]!;
      const passed = chapter.steps.filter((step) => place.passed.includes(step)).length;
      const isDone = passed === chapter.steps.length;
      const isOpen = chapter.steps.includes(place.step);
      // The open chapter has its own count, in its heading.
      const count = passed && !isDone && !isOpen ? `${passed}/${chapter.steps.length}` : "";
      const progress = isDone ? say("finished") : count && `${say("steps done")} ${count}`;
      entry.classList.toggle("done", isDone);
      found("small", entry).textContent = count;
      entry.title = progress;
      entry.ariaLabel = progress ? `${headingOf(chapter)}: ${progress}` : headingOf(chapter);
      entry.ariaCurrent = isOpen ? "step" : null;
    });
  }

  async function show(step: string): Promise<void> {
    const [previous, next] = [-1, 1].map((offset) => steps[steps.indexOf(step) + offset]);
    // A step counts as passed whichever way it is left, unless its question is unanswered.
    if (shown && shown.step !== step && !shown.isOpen()) pass(shown.step);
    if (step !== place.step) {
      place.step = step;
      keep();
    }
    if (!next) pass(step);
    const count = ++shownCount;
    const screen = await lessonScreen({
      name: step,
      answers: place.answers[step] ?? [],
      granted: place.granted[step] ?? "",
      onAnswers(answers) {
        place.answers[step] = answers;
        keep();
      },
      goBack: previous ? () => goBackTo(previous) : undefined,
      goOn: next ? () => turnTo(next) : undefined,
      ending: next ? undefined : waysOut(),
    });
    if (count !== shownCount) return;
    sheet.replaceChildren(heading(step), screen.element);
    sheet.dataset.step = step;
    shown = { step, isOpen: screen.isOpen };
    markChapters();
    scrollTo(0, 0);
    if (!isBegun) return;
    // On a first visit, the frame has yet to put the room on the page.
    if (sheet.isConnected) screen.focus();
    else setTimeout(screen.focus);
  }

  function heading(step: string): HTMLElement {
    const chapter = chapters.find((each) => each.steps.includes(step))!;
    const count = `${chapter.steps.indexOf(step) + 1} / ${chapter.steps.length}`;
    return box("heading", make("h2", {}, headingOf(chapter)), make("span", {}, count));
  }

  function waysOut(): HTMLElement {
    const afresh = button(say("Begin afresh; these answers are kept"), () => picker.choose(""));
    return box("ways-out", onward("desk", "gear", "workbench"), afresh);
  }

  await picker.choose();
  return {
    element: box("lesson columns", box("contents", contents, picker.element), sheet),
    async enter() {
      // The address is read afresh, because it may have changed while the room was being built.
      const wanted = steps.find((each) => addressOf(each) === location.hash) ?? place.step;
      if (location.hash !== addressOf(wanted)) history.replaceState(null, "", addressOf(wanted));
      await show(wanted);
    },
  };
}
