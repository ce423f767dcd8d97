// The oldest browsers that the page runs on. docs/page.md gives the reasons; build/browsers.ts checks.

export const OLDEST = { chrome: 96, firefox: 114, safari: 16.4 };
export const OLDEST_IN_WORDS = `Chrome ${OLDEST.chrome}, Firefox ${OLDEST.firefox}, Safari ${OLDEST.safari}`;

/** The properties of an element that the oldest browsers have only as attributes. */
export const SUPPLIED = ["role", "ariaLabel", "ariaCurrent", "ariaInvalid"];

export function supplyProperties(): void {
  for (const name of SUPPLIED.filter((each) => !(each in Element.prototype))) {
    const attribute = name.replace("aria", "aria-").toLowerCase();
    Object.defineProperty(Element.prototype, name, {
      set(this: Element, value: string | null) {
        if (value === null) this.removeAttribute(attribute);
        else this.setAttribute(attribute, value);
      },
    });
  }
}
