// What nairi/page/desk.py says that the desk should show. Views arrive as HTML.

export interface NumberTurn {
  kind: "number";
  title: string;
  where: string;
  /** What Enter takes. A student gets none. */
  offer: string | null;
  offer_source: string | null;
  /** How many numbers the machine still wants on this line. */
  rest_of_the_line: number;
  views: string;
}

export type Turn =
  | NumberTurn
  | { kind: "judge"; title: string; views: string }
  | { kind: "stop"; views: string }
  | { kind: "end"; views: string; more: string };

export interface Oils {
  names: string[];
  likeliest: string;
  celsius: string;
}

export interface Screen {
  /** The whole sitting. It is what the browser keeps, and what a student hands in. */
  record: string;
  file_name: string;
  variant: number | null;
  student: string;
  is_begun: boolean;
  strip: string;
  design: string;
  paper: string[];
  remarks: string;
  turn: Turn;
  /** Only while another oil may be chosen. */
  oils: Oils | null;
}
