import { mockObject } from "@vitest/mocker";
import { createMockInstance } from "@vitest/spy";
import type { Loader } from "../modules/loader.js";
import { writtenMockOf } from "../modules/written-mocks.js";
import type { Namespace } from "../platform.js";
import type { TestFile } from "../test-file.js";

type Factory = (importOriginal: () => Promise<Namespace>) => Namespace | Promise<Namespace>;
type Options = { spy?: boolean } | undefined;

interface Mock {
  create(): Namespace | Promise<Namespace>;
  made?: Namespace | Promise<Namespace>;
}

/** A copy in which every function is a spy. */
export function automock(value: object, options?: Options): Namespace {
  const globalConstructors = { Object, Function, RegExp, Array, Map };
  const type = options?.spy ? "autospy" : "automock";
  return mockObject({ type, globalConstructors, createMockInstance }, { value }).value;
}

/** `vi.mock` and its kind, for one test file. */
export class ModuleMocks {
  readonly #mocks = new Map<string, Mock>();
  /** While a mock is being made from the real module, what that module imports in a circle is real too. */
  readonly #inMaking = new Set<string>();

  constructor(private readonly file: TestFile) {}

  mockOf(id: string): Namespace | Promise<Namespace> | undefined {
    const mock = this.#mocks.get(id);
    if (!mock || this.#inMaking.has(id)) return undefined;
    mock.made ??= mock.create();
    return mock.made;
  }

  /** Paths are taken from the file that makes the call. */
  commandsFor(loader: Loader, from: string): Namespace {
    const actual = async (specifier: string): Promise<Namespace> => {
      const id = loader.idOf(from, specifier);
      this.#inMaking.add(id);
      try {
        return { ...(await loader.loadActual(from, specifier, [from])) };
      } finally {
        this.#inMaking.delete(id);
      }
    };
    const mock = (specifier: string, how?: Factory | Options): void => {
      const create = (): Namespace | Promise<Namespace> => {
        if (typeof how === "function") return how(() => actual(specifier));
        const written = !how?.spy && writtenMockOf(loader.idOf(from, specifier), this.file);
        return written
          ? loader.loadActual(from, written)
          : actual(specifier).then((real) => automock(real, how));
      };
      this.#mocks.set(loader.idOf(from, specifier), { create });
    };
    const unmock = (specifier: string): void => void this.#mocks.delete(loader.idOf(from, specifier));
    return {
      mock,
      doMock: mock,
      unmock,
      doUnmock: unmock,
      importActual: actual,
      importMock: async (specifier: string) =>
        this.mockOf(loader.idOf(from, specifier)) ?? automock(await actual(specifier)),
      resetModules: () => void loader.forgetModules(),
    };
  }
}
