// Opens and saves files. Their bytes go to Python undecoded, so it reads them as the command does.

import { announce, button, isFramed, make } from "../ui/dom.ts";
import { say } from "../words.ts";

// This is above the package's own limit, so that the package is the one to refuse a large file.
const MOST_BYTES = 4_000_000;

export const stemOf = (file: File) => file.name.replace(/\.\w+$/, "");

export function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve((reader.result as string).split(",")[1] ?? "");
    reader.onerror = () => reject(new Error(`${file.name}: ${reader.error?.message}`));
    reader.readAsDataURL(file.slice(0, MOST_BYTES));
  });
}

export function save(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  // A sandboxed frame may drop a download, and gives no sign of it.
  if (isFramed())
    announce(
      say("If no file came, the frame around this page forbids it. Copy the text from here."),
      make("textarea", { value: text, readOnly: true, ariaLabel: name }),
    );
}

export function openButton(label: string, take: (files: File[]) => unknown): HTMLElement {
  const picker = make("input", { type: "file", multiple: true, hidden: true });
  picker.onchange = () => {
    take([...(picker.files ?? [])]);
    picker.value = "";
  };
  return make(
    "span",
    {},
    button(label, () => picker.click()),
    picker,
  );
}
