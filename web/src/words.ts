// The page's own few words, in a file for each room. All that a dialogue or a view says is the package's.

import { CLASS } from "./words/class.ts";
import { DESK } from "./words/desk.ts";
import { FRAME } from "./words/frame.ts";
import { GEAR } from "./words/gear.ts";
import { LESSON } from "./words/lesson.ts";
import { ROLL } from "./words/roll.ts";
import { WORKBENCH } from "./words/workbench.ts";

const RUSSIAN = { ...FRAME, ...ROLL, ...DESK, ...LESSON, ...WORKBENCH, ...GEAR, ...CLASS };

export const language = () => document.documentElement.lang;

/** Returns a number's text with the decimal comma, which both languages use here. */
export const withComma = (number: string) => number.replace(".", ",");

export const today = () => new Date().toLocaleDateString(language(), { dateStyle: "long" });

type Phrase = keyof typeof RUSSIAN;

export const inRussian = (english: Phrase): string => RUSSIAN[english];

export const say = (english: Phrase): string =>
  language() === "ru" ? inRussian(english) : english;
