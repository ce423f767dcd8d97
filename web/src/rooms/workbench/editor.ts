// The listing's editor. It is CodeMirror, and the package tells it about the language.

import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  moveCompletionSelection,
  selectedCompletion,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { type Diagnostic, lintKeymap, setDiagnostics } from "@codemirror/lint";
import {
  EditorState,
  type RangeSet,
  RangeSet as Ranges,
  type RangeValue,
  StateEffect,
  StateField,
} from "@codemirror/state";
import {
  Decoration,
  EditorView,
  gutter,
  GutterMarker,
  keymap,
  placeholder,
  WidgetType,
} from "@codemirror/view";
import { box } from "../../ui/dom.ts";
import { call } from "../../engine/engine.ts";
import { drawn } from "../../ui/views.ts";
import { say } from "../../words.ts";

const WHOLE_ROW = 0;

export interface Finding {
  message: string;
  row: number;
  /** The number that the row begins with. */
  line: number | null;
  /** The column, counted from 1, or WHOLE_ROW. */
  column: number;
  severity: "error" | "warning" | "note";
}
export type Token = [row: number, start: number, end: number, kind: string];
export type Gloss = [row: number, html: string];

/** Makes a set of ranges that is replaced from outside, and until then moves with the text. */
function layer<Value extends RangeValue>() {
  const set = StateEffect.define<RangeSet<Value>>();
  const field = StateField.define<RangeSet<Value>>({
    create: () => Ranges.empty as RangeSet<Value>,
    update: (ranges, change) =>
      change.effects.find((effect) => effect.is(set))?.value ?? ranges.map(change.changes),
  });
  return { set, field };
}

const tokens = layer<Decoration>();
const pause = layer<Decoration>();
const breakpoints = layer<GutterMarker>();
const dot = new (class extends GutterMarker {
  // It stays with its text when a row is opened before it.
  override startSide = 1;
  override endSide = 1;
  override toDOM = () => document.createTextNode("●");
})();

class GlossWidget extends WidgetType {
  private readonly html: string;

  constructor(html: string) {
    super();
    this.html = html;
  }

  override eq = ({ html }: GlossWidget) => html === this.html;
  override toDOM = () => box("glosses", drawn(this.html));
}

/** Handles typing over a selection, because the browser may carry a gloss within it into the text. */
const typingOver = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    if (inputType !== "insertText" || !data || view.state.selection.main.empty) return false;
    view.dispatch(view.state.replaceSelection(data), {
      userEvent: "input.type",
      scrollIntoView: true,
    });
    return true;
  },
});

async function completions({ state, pos, explicit }: CompletionContext) {
  const before = state.sliceDoc(state.doc.lineAt(pos).from, pos);
  // Within a formula, letters are variables: only a line's first word and a \name are completed unasked.
  const isInKeyword = /^\s*\d+\s+\p{L}+$/u.test(before);
  const isInLetterName = /\\[a-z]*$/iu.test(before);
  if (!(explicit || isInKeyword || isInLetterName)) return null;
  const found = await call<{ text: string; replaces: number; hint: string }[]>(
    "workbench.complete",
    before,
  );
  const options = found.map(({ text, hint }) => ({ label: text, detail: hint }));
  return found[0] ? { from: pos - found[0].replaces, options, filter: false } : null;
}

/** Takes the completion that is selected, or else the first. */
function complete(view: EditorView): boolean {
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
  return acceptCompletion(view);
}

interface Listeners {
  onEdit: (text: string) => void;
  onBreakpoints: (rows: number[]) => void;
}

export class Editor {
  readonly view = new EditorView();
  private readonly listeners: Listeners;

  constructor(listeners: Listeners) {
    this.listeners = listeners;
  }

  get cursorRow(): number {
    return this.view.state.doc.lineAt(this.view.state.selection.main.head).number;
  }

  get breakpointRows(): number[] {
    const rows = [];
    const { state } = this.view;
    for (const each = state.field(breakpoints.field).iter(); each.value; each.next())
      rows.push(...this.statementRowNear(state.doc.lineAt(each.from).number));
    return rows;
  }

  /** Returns the first numbered row from this one on, or else the last above it, as a list of one or none. */
  private statementRowNear(row: number): number[] {
    const { doc } = this.view.state;
    const isNumbered = (each: number) => /^\s*\d/.test(doc.line(each).text);
    for (let below = row; below <= doc.lines; below++) if (isNumbered(below)) return [below];
    for (let above = row - 1; above >= 1; above--) if (isNumbered(above)) return [above];
    return [];
  }

  open(doc: string, breakpointRows: number[]): void {
    const toggle = (_: EditorView, { from }: { from: number }) =>
      this.toggleBreakpoint(this.view.state.doc.lineAt(from).number);
    const extensions = [
      [tokens, pause].map(({ field }) => [field, EditorView.decorations.from(field)]),
      breakpoints.field,
      gutter({
        markers: ({ state }) => state.field(breakpoints.field),
        initialSpacer: () => dot,
        renderEmptyElements: true,
        domEventHandlers: { mousedown: toggle },
      }),
      typingOver,
      history(),
      // With nothing selected in the list, Enter begins a new line.
      autocompletion({ override: [completions], icons: false, selectOnOpen: false }),
      keymap.of([
        { key: "Tab", run: complete },
        { key: "F9", run: () => this.toggleBreakpoint() },
        ...defaultKeymap,
        ...historyKeymap,
        ...lintKeymap,
      ]),
      placeholder(say("1 input a\n2 compute b = 2a\n3 print b")),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": say("Listing"), tabindex: "0" }),
      // The page decodes a dropped file itself, so the editor must not insert it.
      EditorView.domEventHandlers({
        drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length),
      }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (!docChanged) return;
        this.listeners.onEdit(state.doc.toString());
        this.listeners.onBreakpoints(this.breakpointRows);
      }),
    ];
    this.view.setState(EditorState.create({ doc, extensions }));
    this.markBreakpoints(breakpointRows);
  }

  /** Changes the text into `text`, as one edit that Undo takes back, and shows its first change. */
  rewrite(text: string): void {
    const [old, rows] = [this.view.state.doc.toString(), this.breakpointRows];
    // What comes before the change is left alone, so that its glosses keep their room.
    let from = 0;
    while (from < old.length && old[from] === text[from]) from++;
    this.view.dispatch({
      changes: { from, to: old.length, insert: text.slice(from) },
      selection: { anchor: from },
      effects: EditorView.scrollIntoView(from, { y: "center" }),
    });
    this.markBreakpoints(rows);
    this.listeners.onBreakpoints(rows);
    this.view.focus();
  }

  insert(text: string): void {
    this.view.dispatch(this.view.state.replaceSelection(text));
    this.view.focus();
  }

  goTo({ row, column }: Finding): void {
    this.view.dispatch({
      selection: { anchor: this.place(row, column - 1) },
      scrollIntoView: true,
    });
    this.view.focus();
  }

  /** Sets or clears a breakpoint. Returns true, which tells CodeMirror that a key or click is handled. */
  toggleBreakpoint(near = this.cursorRow): boolean {
    const rows = new Set(this.breakpointRows);
    for (const row of this.statementRowNear(near)) if (!rows.delete(row)) rows.add(row);
    this.markBreakpoints([...rows]);
    this.listeners.onBreakpoints([...rows]);
    return true;
  }

  private markBreakpoints(rows: number[]): void {
    const dots = rows.map((row) => dot.range(this.place(row, 0)));
    this.view.dispatch({ effects: breakpoints.set.of(Ranges.of(dots, true)) });
  }

  /** Marks the row before which the run stands, and brings it into sight. With none, unmarks. */
  markPause(row: number | undefined): void {
    if (!row) return this.view.dispatch({ effects: pause.set.of(Decoration.none) });
    const start = this.place(row, 0);
    const mark = Decoration.line({ class: "paused" }).range(start);
    this.view.dispatch({
      effects: pause.set.of(Decoration.set(mark)),
      selection: { anchor: start },
    });
    const { scrollDOM } = this.view;
    scrollDOM.scrollTop = this.view.lineBlockAt(start).top - scrollDOM.clientHeight / 3;
  }

  /** Colours the tokens, and sets each gloss under its row. */
  markUp(all: Token[], glosses: Gloss[]): void {
    const marks = all.flatMap(([row, start, end, kind]) => {
      const [from, to] = [this.place(row, start), this.place(row, end)];
      return from < to ? Decoration.mark({ class: `token-${kind}` }).range(from, to) : [];
    });
    const { doc } = this.view.state;
    const lines = glosses.map(([row, html]) => {
      const gloss = { widget: new GlossWidget(html), block: true };
      if (row >= doc.lines) return Decoration.widget({ ...gloss, side: 1 }).range(doc.length);
      // CodeMirror loses a line break that follows a widget, so this one goes above the next row.
      return Decoration.widget({ ...gloss, side: -1 }).range(this.place(row + 1, 0));
    });
    this.view.dispatch({ effects: tokens.set.of(Decoration.set([...marks, ...lines], true)) });
  }

  markFindings(findings: Finding[]): void {
    const diagnostics = findings.map(({ row, column, severity, message }): Diagnostic => ({
      from: this.place(row, column - 1),
      to: this.place(row, column === WHOLE_ROW ? Infinity : column),
      severity: severity === "note" ? "info" : severity,
      message,
    }));
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  /** Returns a position in the text. `offset` counts characters as Python does, however they are stored. */
  private place(row: number, offset: number): number {
    const { doc } = this.view.state;
    const line = doc.line(Math.max(1, Math.min(row, doc.lines)));
    // A character is stored as one unit or two, so twice the offset holds all that are wanted.
    const characters = [...line.text.slice(0, 2 * offset)];
    const before = characters.slice(0, Math.max(0, offset)).join("");
    return line.from + before.length;
  }
}
