// Makes elements. A string is always text; only `drawn` in views.ts takes markup.

type Tags = HTMLElementTagNameMap;
export type Child = Node | string;

export function make<Tag extends keyof Tags>(
  tag: Tag,
  properties: Partial<Tags[Tag]> = {},
  ...children: Child[]
): Tags[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export const box = (className: string, ...children: Child[]) =>
  make("div", { className }, ...children);

export const folded = (title: string, ...children: Child[]) =>
  make("details", {}, make("summary", {}, title), ...children);

export const button = (label: string, action: () => unknown, className = "") =>
  make("button", { type: "button", className, onclick: action }, label);

export const menu = (options: string[][], properties: Partial<HTMLSelectElement> = {}) =>
  make("select", properties, ...options.map(([value, label]) => new Option(label, value)));

export const textBox = (properties: Partial<HTMLInputElement> = {}) =>
  make("input", {
    type: "text",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: false,
    ...properties,
  });

export function found<Kind extends Element = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): Kind {
  const element = within.querySelector<Kind>(selector);
  if (!element) throw new Error(`no ${selector}`);
  return element;
}

export const isFramed = () => window.top !== window;

export const messageOf = (error: unknown) =>
  error instanceof Error ? error.message : String(error);

export const failure = (error: unknown) =>
  make("pre", { className: "finding error" }, messageOf(error));

// Time to notice a message, and then to read it slowly.
const NOTICE_MS = 8000;
const NOTICE_MS_A_CHARACTER = 80;

export const dismissNotice = () => found("#status").replaceChildren();

/** Shows a notice in place of the last. One that has no `controls` goes by itself after a while. */
export function announce(message: string, ...controls: Child[]): void {
  const before = document.activeElement as HTMLElement | null;
  const close = button("×", () => {
    dismissNotice();
    before?.focus();
  });
  close.ariaLabel = "OK";
  const notice = box("notice", make("span", {}, message), ...controls, close);
  found("#status").replaceChildren(notice);

  function expire(): void {
    if (notice.matches(":hover, :focus-within")) setTimeout(expire, NOTICE_MS);
    else notice.remove();
  }
  if (!controls.length) setTimeout(expire, NOTICE_MS + NOTICE_MS_A_CHARACTER * message.length);
}
