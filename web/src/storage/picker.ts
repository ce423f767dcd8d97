// The piece of work that a room has open, with the menu of the others on its shelf.

import { announce, button, dismissNotice, make, textBox } from "../ui/dom.ts";
import type { Piece, Shelf } from "./shelf.ts";
import { say } from "../words.ts";

interface Stock<Field extends string> {
  label: string;
  /** Keys and titles of what comes with the page. With none, the menu shows only if needed. */
  bundled?: string[][];
  /** Returns the key and the piece to open for a key that is not on the shelf. */
  fresh: (key: string) => Promise<[string, Piece<Field>]> | [string, Piece<Field>];
  show: (piece: Piece<Field>) => unknown;
}

export class Picker<Field extends string> {
  key = "";
  piece: Piece<Field>;
  private readonly menu = make("select");
  private readonly remove = button(say("Delete"), () => this.askToDelete());
  private readonly renamer = button(say("Rename"), () => this.askForAName());
  readonly element = make("span", { className: "picker" }, this.menu, this.renamer, this.remove);
  /** The box that asks for the open piece's new name. It must not outlast that piece. */
  private nameBox?: HTMLElement;
  private readonly shelf: Shelf<Field>;
  private readonly stock: Stock<Field>;

  constructor(shelf: Shelf<Field>, stock: Stock<Field>) {
    this.shelf = shelf;
    this.stock = stock;
    this.piece = shelf.get("");
    this.menu.ariaLabel = stock.label;
    this.menu.onchange = () => this.choose(this.menu.value);
  }

  /** Opens what has this key: a piece on the shelf, or else a fresh one. */
  async choose(key = this.shelf.current): Promise<void> {
    if (this.shelf.keys().includes(key)) await this.open(this.shelf.get(key), key);
    else {
      const [itsKey, piece] = await this.stock.fresh(key);
      await this.open(piece, itsKey);
    }
  }

  /** Shows this piece. One that is not on the shelf gets there at its first edit. */
  open(piece: Piece<Field>, key = ""): unknown {
    if (this.nameBox?.isConnected) dismissNotice();
    this.piece = piece;
    this.settleOn(key);
    return this.stock.show(piece);
  }

  edit(field: Field, text: string): void {
    const wasShelved = !this.remove.hidden;
    const key = this.shelf.change(this.key, this.piece, field, text);
    if (wasShelved && key === this.key) {
      this.shelf.current = key;
      return;
    }
    // This was its first edit, or another tab has changed it and it has a new key.
    this.settleOn(key);
    const both = say("Another tab has changed this, so both versions are kept. This one is now:");
    if (wasShelved) announce(`${both} ${this.piece.name}`);
  }

  /** Renames the open piece. Returns false if another piece has that name. */
  rename(name: string): boolean {
    if (!this.shelf.rename(this.key, name)) return false;
    this.piece.name = name;
    this.settleOn(this.key);
    return true;
  }

  /** Renames the open piece, adding a number to the name if another piece has it. */
  renameOrNumber(name: string): void {
    if (!this.rename(name)) this.rename(this.shelf.nameForACopy(name));
  }

  private askForAName(): void {
    const entry = textBox({ value: this.piece.name, maxLength: 60, ariaLabel: say("New name") });
    entry.oninput = () => entry.setCustomValidity("");
    const submit = () => {
      const name = entry.value.trim();
      if (name && !this.rename(name)) {
        entry.setCustomValidity(say("Another piece of your work has this name."));
        entry.reportValidity();
        return;
      }
      dismissNotice();
      this.menu.focus();
    };
    entry.onkeydown = (event) => {
      if (event.key !== "Enter") return;
      // Otherwise the key would go on to open the menu, which takes the focus.
      event.preventDefault();
      submit();
    };
    this.nameBox = entry;
    announce(`${say("New name")}:`, entry, button(say("Save the name"), submit));
    entry.focus();
    entry.select();
  }

  /** Makes the menu and its buttons agree with the piece that is open. */
  private settleOn(key: string): void {
    const { shelf, menu, stock } = this;
    const yours = shelf.keys().map((each) => [each, shelf.nameOf(each) ?? ""]);
    this.key = key;
    this.remove.hidden = this.renamer.hidden = !shelf.keys().includes(key);
    const hasOtherChoices = stock.bundled !== undefined || yours.some(([each]) => each !== key);
    this.element.hidden = !hasOtherChoices;
    menu.replaceChildren(group(say("Yours"), yours), group(say("Bundled"), stock.bundled ?? []));
    menu.value = key;
    const isInTheMenu = menu.selectedIndex >= 0;
    if (isInTheMenu) shelf.current = key;
    // A new program, or one from a link, is listed only while it is open.
    else menu.prepend(new Option(this.piece.name, key, true, true));
  }

  /** Asks in the page's own notice, because a sandboxed frame answers confirm() with no. */
  private askToDelete(): void {
    const { key, shelf } = this;
    const yes = button(say("Yes, delete it"), async () => {
      shelf.discard(key);
      dismissNotice();
      await this.choose(key === this.key ? (shelf.keys().at(-1) ?? "") : this.key);
      this.menu.focus();
    });
    announce(`${say("Delete this from the browser?")} ${this.piece.name}`, yes);
    yes.focus();
  }
}

const group = (label: string, options: string[][]) =>
  options.length
    ? make("optgroup", { label }, ...options.map(([value, text]) => new Option(text, value)))
    : "";
