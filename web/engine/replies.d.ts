// What each task answers: the TypedDicts of wire_microstrip/_page. A test holds the two together.

/** Texts by the name of their field, or of their place. */
type Texts = Record<string, string>;
/** Figures by model, then by column. */
export type Marks = Record<string, Record<string, number>>;
type Echoes = {
  understood: Texts;
  briefs: Texts;
  doubts: Record<string, string[]>;
  besides: Record<string, Texts>;
};
type Download = { name: string; text: string; holds: string };
export type Offer = {
  label: string;
  inputs: Texts;
  note: string;
  beside: string;
  puts_aside: boolean;
};

export type Mends = { lines: { advice: string; offer: Offer }[]; note: string };

export type Replies = {
  with_units: { texts: Texts };
  migrated: { texts: Texts };
  design_echoes: Echoes;
  section_echoes: Echoes;
  methods: {
    cells: Texts;
    marks: Marks;
    sizes: {
      diameter: number;
      thickness: number;
      gap: number;
      coat: number;
      mask: number;
      lid: number | null;
    };
    steps: Record<string, string[][]>;
  };
  field: { cells: Texts; marks: Marks; warnings: string[]; trusted: boolean; static: boolean };
  cut: { cells: Texts; trusted: boolean; is_built: boolean };
  choke: {
    cells: Texts;
    plot: {
      unit: string;
      present: number;
      x: number[];
      s21: (number | null)[];
      s11: (number | null)[];
      s31: (number | null)[] | null;
      left_out: number[];
    };
    drawing: {
      bounds: number[];
      lands: number[] | null;
      copper: number[][][];
      wire: number[][];
      chip: number[][];
      holes: number[][];
      rooms: number[][][];
      spans: { name: string; size: string; start: number; stop: number }[];
      end: string;
      caption: string;
    };
    warnings: string[];
    trusted: boolean;
    is_built: boolean;
    works: boolean;
    mends: Mends;
    next: Offer | null;
  };
  what_if: { rows: string[][] };
  piece: { cells: Texts };
  measurement: {
    cells: Texts;
    plot: {
      name: string;
      unit: string;
      x: number[];
      notch: number | null;
      measured: number[] | null;
      wild: number[][];
      before: number[];
      after: number[] | null;
    } | null;
    warnings: string[];
    is_built: boolean;
    differs: boolean;
    denies_a_match: boolean;
    adopt: Offer | null;
    mends: Mends;
    next: Offer | null;
  };
  synthesis: { rows: string[][]; uses: Offer[]; warnings: string[] };
  sweep: {
    unit: string;
    ends: string[];
    x: number[];
    curves: Record<string, number[]>;
    present: Record<string, number | null>;
  };
  picture: {
    size: number;
    thickness: number;
    mask: number;
    lid: number | null;
    centre: number;
    radius: number;
    outer_radius: number;
    contours: number[][][];
  };
  line_touchstone: Download;
  choke_touchstone: Download;
  bias_touchstone: Download;
  layout: Download;
  piece_layout: Download;
  spice: Download;
  csv: Download;
};

export type Task = keyof Replies;
export type FileTask = { [T in Task]: Replies[T] extends Download ? T : never }[Task];

/** Why there is no result: the cause for each bad field, or a fault of ours. */
export type Refusal = { errors: Texts; failed?: true };

export type Listener<T extends Task> = {
  result(result: Replies[T]): void;
  /** A result that lacks only a part that takes a while. */
  early?(result: Replies[T]): void;
  refusal?(refusal: Refusal): void;
  progress?(share: number | null): void;
};

export type Fault = "old" | "turnedOff" | "damaged" | "unsupported" | "died" | "hung";
/** What is loaded. */
export type Stage = "reading" | "python" | "numpy";

/** From the worker to the page. */
export type Message =
  | { fault: Fault; detail: string }
  | { stage: Stage }
  | ({ id: number; task: Task } & (
      | { progress: number | null }
      | { early: Replies[Task] }
      | { result: Replies[Task] }
      | { refusal: Refusal }
    ));
