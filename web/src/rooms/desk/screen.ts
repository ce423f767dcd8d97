// What nairi/page/desk.py says that the desk should show. Views arrive as HTML.

/** The answer that a question had before it came again. */
export interface Earlier {
  answer: string;
  /** Why the question has come again, and how many answers wait behind it. */
  words: string;
  /** False if the desk asks again, because a number before it has changed. */
  is_taken_back: boolean;
}

interface AnyTurn {
  title: string;
  views: string;
  /** What follows the verdict. */
  more: string;
  earlier: Earlier | null;
}

export interface NumberTurn extends AnyTurn {
  kind: "number";
  where: string;
  /** What Enter takes. A student gets none. */
  offer: string | null;
  offer_source: string | null;
  /** How many numbers the machine still wants on this line. */
  rest_of_the_line: number;
}

export type Turn = NumberTurn | (AnyTurn & { kind: "judge" | "stop" | "end" });

export interface Oils {
  names: string[];
  likeliest: string;
  celsius: string;
}

export interface Screen {
  /** The whole sitting. It is what the browser keeps, and what a student hands in. */
  record: string;
  variant: number | null;
  student: string;
  is_begun: boolean;
  can_take_back: boolean;
  /** How far the work has come, in words. */
  progress: string;
  strip: string;
  design: string;
  paper: string[];
  /** The answers that wait behind a change. */
  waiting: string;
  remarks: string;
  turn: Turn;
  /** The oils to choose from, while another may be chosen. */
  oils: Oils | null;
}
