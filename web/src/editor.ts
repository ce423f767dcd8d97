// CodeMirror, told about the language by the package.

import { acceptCompletion, autocompletion, type CompletionContext } from "@codemirror/autocomplete";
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
import { box } from "./dom.ts";
import { call } from "./engine.ts";
import { drawn } from "./views.ts";
import { say } from "./words.ts";

export interface Finding {
  message: string;
  row: number;
  /** The number that the row begins with. */
  line: number | null;
  /** 0 for the whole row. */
  column: number;
  severity: "error" | "warning" | "note";
}
export type Token = [row: number, start: number, end: number, kind: string];
export type Gloss = [row: number, html: string];

/** Ranges that are set from outside, and move with the text until then. */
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

/** Left to the browser, typing over a selection may carry a gloss within it into the text. */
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
  if (!explicit && !/^\s*\d+\s+\p{L}+$|\\[a-z]*$/iu.test(before)) return null;
  const found = await call<{ text: string; replaces: number; hint: string }[]>(
    "workbench.complete",
    before,
  );
  const options = found.map(({ text, hint }) => ({ label: text, detail: hint }));
  return found[0] ? { from: pos - found[0].replaces, options, filter: false } : null;
}

export class Editor {
  readonly view = new EditorView();
  private readonly onEdit: (text: string) => void;

  constructor(onEdit: (text: string) => void) {
    this.onEdit = onEdit;
  }

  get cursorRow(): number {
    return this.view.state.doc.lineAt(this.view.state.selection.main.head).number;
  }

  get breakpointRows(): number[] {
    const rows = [];
    const { state } = this.view;
    for (const each = state.field(breakpoints.field).iter(); each.value; each.next())
      rows.push(state.doc.lineAt(each.from).number);
    return rows;
  }

  open(doc: string): void {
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
      autocompletion({ override: [completions], icons: false }),
      keymap.of([
        { key: "Tab", run: acceptCompletion },
        { key: "F9", run: () => this.toggleBreakpoint() },
        ...defaultKeymap,
        ...historyKeymap,
        ...lintKeymap,
      ]),
      placeholder(say("1 input a\n2 compute b = 2a\n3 print b")),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": say("Listing"), tabindex: "0" }),
      // A dropped file is the page's to decode.
      EditorView.domEventHandlers({
        drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length),
      }),
      EditorView.updateListener.of(
        ({ docChanged, state }) => docChanged && this.onEdit(state.doc.toString()),
      ),
    ];
    this.view.setState(EditorState.create({ doc, extensions }));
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

  toggleBreakpoint(row = this.cursorRow): boolean {
    const rows = new Set(this.breakpointRows);
    if (!rows.delete(row)) rows.add(row);
    this.view.dispatch({
      effects: breakpoints.set.of(
        Ranges.of(
          [...rows].map((each) => dot.range(this.place(each, 0))),
          true,
        ),
      ),
    });
    return true;
  }

  markPause(row: number | undefined): void {
    const starts = row ? [this.place(row, 0)] : [];
    const marks = starts.map((start) => Decoration.line({ class: "paused" }).range(start));
    this.view.dispatch({
      effects: pause.set.of(Decoration.set(marks)),
      selection: row ? { anchor: starts[0]! } : undefined,
    });
    if (row)
      this.view.scrollDOM.scrollTop =
        this.view.lineBlockAt(starts[0]!).top - this.view.scrollDOM.clientHeight / 3;
  }

  markUp(all: Token[], glosses: Gloss[]): void {
    const marks = all.flatMap(([row, start, end, kind]) => {
      const [from, to] = [this.place(row, start), this.place(row, end)];
      return from < to ? Decoration.mark({ class: `token-${kind}` }).range(from, to) : [];
    });
    const { doc } = this.view.state;
    // Above the next row, not below its own: CodeMirror loses a line break that follows a widget.
    const lines = glosses.map(([row, html]) => {
      const [side, at] = row < doc.lines ? [-1, this.place(row + 1, 0)] : [1, doc.length];
      return Decoration.widget({ widget: new GlossWidget(html), block: true, side }).range(at);
    });
    this.view.dispatch({ effects: tokens.set.of(Decoration.set([...marks, ...lines], true)) });
  }

  markFindings(findings: Finding[]): void {
    const diagnostics = findings.map(({ row, column, severity, message }): Diagnostic => ({
      from: this.place(row, column - 1),
      to: this.place(row, column || Infinity),
      severity: severity === "note" ? "info" : severity,
      message,
    }));
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  /** `offset` counts characters as Python does: one for each, however it is stored. */
  private place(row: number, offset: number): number {
    const { doc } = this.view.state;
    const line = doc.line(Math.max(1, Math.min(row, doc.lines)));
    return (
      line.from + [...line.text.slice(0, 2 * offset)].slice(0, Math.max(0, offset)).join("").length
    );
  }
}
