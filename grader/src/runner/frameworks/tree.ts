// The tests that a file declares, in a form that Jest, Mocha, Jasmine and node:test all fit.

export type Work = (this: unknown, ...values: unknown[]) => unknown;
export type HookKind = "beforeAll" | "beforeEach" | "afterEach" | "afterAll";
export type Mark = "skip" | "only" | undefined;

/** A test or a hook. */
export interface Runnable {
  /** A test that is still to be written has none. */
  work: Work | undefined;
  parent: Group;
  timeoutMs?: number | undefined;
}

export interface Test extends Runnable {
  title: string;
  mark: Mark;
  retries?: number;
}

export class Group {
  readonly children: (Group | Test)[] = [];
  readonly hooks: Record<HookKind, Runnable[]> = {
    beforeAll: [],
    beforeEach: [],
    afterEach: [],
    afterAll: [],
  };
  timeoutMs: number | undefined;
  retries: number | undefined;

  constructor(
    readonly title: string,
    readonly parent: Group | undefined,
    readonly mark: Mark,
  ) {}
}

/** Takes a file's declarations. A group's body runs at once, so what it declares belongs to it. */
export class Tree {
  readonly top = new Group("", undefined, undefined);
  current = this.top;
  isClosed = false;

  addGroup(title: unknown, mark: Mark, declare: (group: Group) => void): Group {
    const group = new Group(titleOf(title), this.#open(), mark);
    this.current.children.push(group);
    this.current = group;
    try {
      declare(group);
    } finally {
      this.current = group.parent as Group;
    }
    return group;
  }

  addTest(title: unknown, mark: Mark, work: Work | undefined, timeoutMs?: number): Test {
    const test = { title: titleOf(title), mark, work, timeoutMs, parent: this.#open() };
    this.current.children.push(test);
    return test;
  }

  addHook(kind: HookKind, work: Work, timeoutMs?: number): void {
    this.#open().hooks[kind].push({ work, timeoutMs, parent: this.current });
  }

  #open(): Group {
    if (this.isClosed) throw new Error("A test, a group or a hook cannot be declared while tests run.");
    return this.current;
  }
}

function titleOf(title: unknown): string {
  return typeof title === "function" ? title.name : String(title);
}

/** From the file's top down to this one. */
export function groupsDownTo(group: Group): Group[] {
  return group.parent ? [...groupsDownTo(group.parent), group] : [group];
}

export function titlesOf(test: Test): string[] {
  return [...groupsDownTo(test.parent).slice(1), test].map(({ title }) => title);
}

export function testsIn(group: Group): Test[] {
  return group.children.flatMap((child) => (child instanceof Group ? testsIn(child) : [child]));
}

/** The nearest group's setting. */
export function inherited(group: Group, setting: "timeoutMs" | "retries"): number | undefined {
  return group[setting] ?? (group.parent && inherited(group.parent, setting));
}

/** Those that their own mark, a group's, or an `only` elsewhere would keep from running. */
export function skippedTests(top: Group): Set<Test> {
  const running = new Set<Test>();
  (function choose(group: Group): void {
    const unskipped = group.children.filter(({ mark }) => mark !== "skip");
    const focused = unskipped.filter(isFocused);
    for (const child of focused.length > 0 ? focused : unskipped) {
      if (child instanceof Group) choose(child);
      else running.add(child);
    }
  })(top);
  return new Set(testsIn(top).filter((test) => !running.has(test)));
}

function isFocused(child: Group | Test): boolean {
  if (child.mark) return child.mark === "only";
  return child instanceof Group && child.children.some(isFocused);
}
