// What the server sends. The form's types are those of `form/control.rs`, and the check's those of `output/checked.rs`.

type View = import("preact").ComponentChildren;
type Units = "si" | "us";
type Verdict = "passes" | "fails" | "not-covered";
type Rows = string[][];

type Path = (string | number)[];
type Entry = "text" | "amount" | "required" | "literal";
type Edit =
  | { do: "set"; path: Path; value: unknown }
  | { do: "remove" | "add"; path: Path }
  | { do: "type"; path: Path; text: string; unit: string; entry: Entry };

interface Choice {
  label: string;
  is_chosen: boolean;
  edits: Edit[];
  notice: string | null;
}

interface Labelled {
  id: string;
  label: string;
  symbol: string;
  hint: string;
  shown: "always" | "onrequest" | "never";
  fault: string | null;
  doubt: string | null;
}

interface Field extends Labelled {
  kind: "field";
  path: Path;
  entry: Entry;
  text: string;
  unit: string;
  equals: string | null;
  slider: Slider | null;
  may_be_left_out: boolean;
}

interface Slider {
  stops: string[];
  position: number;
}

interface Choices extends Labelled {
  kind: "buttons" | "menu";
  choices: Choice[];
}

interface List extends Labelled {
  kind: "list";
  entries: ListEntry[];
  add: Choice;
}

interface ListEntry {
  id: string;
  label: string;
  cells: Control[];
  summary: string;
  controls: Control[];
  remove: Edit[];
}

interface Note extends Labelled {
  kind: "note";
}

type Control = Field | Choices | List | Note;

interface FormCard {
  title: string;
  more: string;
  controls: Control[];
}

interface Headline {
  verdict: Verdict | null;
  words: string;
  figure: string | null;
  basis: string;
}

interface LimitState {
  name: string;
  title: string;
  clause: string;
  status: Verdict | "not-checked" | "does-not-apply";
  share: number | null;
  figure: string | null;
  is_limit: boolean;
  governs: boolean;
  combination: number | null;
  reason: string | null;
}

interface Step {
  clause: string;
  formula: string;
  values: string;
  result: string;
  holds: boolean | null;
}

interface StepGroup {
  state: string | null;
  title: string;
  combination: string | null;
  number: number | null;
  steps: Step[];
}

interface Check {
  headline: Headline;
  states: LimitState[];
  remarks: string[];
  derived: Step[];
  groups: StepGroup[];
  rule_set: string;
  combinations: Rows;
  unused: Rows;
  governing: number;
}

interface Wall {
  title: string | null;
  doubts: string[];
  combinations: string[];
  has_lateral_load: boolean;
  has_scatter: boolean;
  micro: { run?: Choice; obstacle?: string };
  check: Check | null;
}

/** A value that is written for one size of the wall. */
interface SizeBoundValue {
  identity: string;
  control: string;
  words: string;
  wall_size: WallSize | null;
  is_bound: boolean;
}

interface WallSize {
  identity: string;
  words: string;
}

/** By the identity of each such value, the size that it was given for. */
type GivenFor = Record<string, WallSize>;

/** What the server makes of a case's text. */
interface Reading {
  text: string;
  units: Units;
  form: { design: FormCard[]; micro: FormCard; reliability: FormCard; size_bound: SizeBoundValue[] } | null;
  fault: {
    control: string | null;
    message: string;
    in_full: string;
    line: number | null;
  } | null;
  wall: Wall | null;
}

interface Named {
  name: string;
  title: string;
}

interface Start {
  text: string;
  name: string;
  units: Units | null;
  templates: { name: string; about: string; text: string }[];
  laws: string[];
  formulas: Named[];
  fitted: Named[];
  most_bytes: number;
}

interface Headway {
  done: number;
  total: number;
  round: string | null;
  stage: string;
  steps: number;
}

interface Picture {
  svg: string;
  caption: string;
}

interface Download {
  name: string;
  bytes: string;
}

interface Failure {
  facts: Rows;
  basis: string;
  grows: "axial" | "lateral";
  profile: string | null;
  path: string | null;
}

interface Size {
  text: string;
  verdict: Verdict | null;
  figure: string | null;
  reason: string;
  is_own: boolean;
  edits: Edit[];
  notice: string | null;
}

interface ComparedWall {
  title: string | null;
  headline: Headline;
  svg: string;
  basis: string;
  facts: Rows;
}

interface Study {
  svg: string;
  notes: string[];
  facts: Rows;
  files: Download[];
}

interface ScheduleRow {
  number: number;
  name: string;
  cells: string[];
  verdict: Verdict | null;
  utilisation: number | null;
  figure: string | null;
  governs: string;
  combination: string | null;
  notes: string[];
  error: string | null;
  case: string | null;
}

/** The answer of each route under `/private/`. */
interface Answers {
  wall: Reading;
  open: { text: string };
  report: { html: string };
  opinion: {
    headline?: Headline;
    figure?: string | null;
    sentence?: string | null;
    /** Whether it lies on the other side of 1 from the verdict, or is missing. */
    disagrees?: boolean;
    remarks: string[];
    facts: Rows;
    formulas?: Rows;
  };
  drawing: Picture;
  section: Picture;
  "own-curve": Picture;
  sizes: {
    ways: { name: string; label: string }[];
    by: string;
    usual: string;
    sizes: Size[];
    lightest: number | null;
    obstacle: string | null;
  };
  failure: Failure;
  micro: Failure & { assumed: Rows; headline: Headline | null; html: string };
  reliability: {
    facts: Rows;
    variables: Rows;
    warnings: string[];
    svg: string;
  };
  comparison: {
    differences: { label: string; kept: string; open: string }[];
    kept: ComparedWall;
    open: ComparedWall;
  };
  curves: Study;
  calibration: Study;
  schedule: {
    columns: string[];
    rows: ScheduleRow[];
    notes: string[];
    workbook: Download;
  };
}

/** An answer as far as it has come. */
interface Arrival<T> {
  /** The latest that has arrived, which may be for an earlier question. */
  value: T | null;
  isStale: boolean;
  isRunning: boolean;
  error: string | null;
  headway: Headway | null;
}

/** A case as undo and the draft keep it. */
interface Version {
  text: string;
  name: string;
  /** Without any, those that the case is written in. */
  units: Units | null;
  givenFor: GivenFor;
}
