import type { ModuleMocker } from "jest-mock";
import { type Loader, PACKAGE } from "../../modules/loader.js";
import { fromCommonJs, type Imported } from "../../modules/module.js";
import { writtenMockOf } from "../../modules/written-mocks.js";
import type { Namespace } from "../../platform.js";
import type { TestFile } from "../../test-file.js";

/** `jest.mock` and its kind, for one test file. */
export class JestModuleMocks {
  /** By id: what makes the mock's exports. One that has been unmocked has nothing. */
  readonly #makers = new Map<string, (() => unknown) | undefined>();
  #made = new Map<string, Imported>();
  /** While a mock is being made from the real module, what that module imports in a circle is real too. */
  readonly #inMaking = new Set<string>();

  constructor(
    private readonly file: TestFile,
    private readonly loader: Loader,
    private readonly mocker: ModuleMocker,
  ) {}

  mockOf(id: string): Imported | undefined {
    const make = this.#makers.has(id) ? this.#makers.get(id) : this.#unaskedFor(id);
    if (!make || this.#inMaking.has(id)) return undefined;
    if (!this.#made.has(id)) {
      this.#inMaking.add(id);
      try {
        this.#made.set(id, fromCommonJs(make()));
      } finally {
        this.#inMaking.delete(id);
      }
    }
    return this.#made.get(id);
  }

  /** Paths are taken from the file that makes the call. The `commands` give `jest` back. */
  methodsFor(from: string): { commands: Namespace; questions: Namespace } {
    const idOf = (specifier: string): string => this.loader.idOf(from, specifier);
    const requireActual = (specifier: string): unknown => this.loader.loadActualNow(from, specifier).required;
    const automock = (specifier: string): unknown => this.#automock(requireActual(specifier));
    const usualMock = (specifier: string): unknown => (this.#written(idOf(specifier)) ?? automock)(specifier);
    const mock = (specifier: string, factory = () => usualMock(specifier)): void => {
      this.#makers.set(idOf(specifier), factory);
    };
    const unmock = (specifier: string): void => void this.#makers.set(idOf(specifier), undefined);
    return {
      commands: {
        mock,
        doMock: mock,
        unmock,
        dontMock: unmock,
        deepUnmock: unmock,
        disableAutomock: () => undefined,
        setMock: (specifier: string, exports: unknown) => mock(specifier, () => exports),
        unstable_mockModule: (specifier: string, factory: () => object) =>
          mock(specifier, () => ({ __esModule: true, ...factory() })),
        resetModules: () => this.#forget(),
        isolateModules: (work: () => void) => {
          const bringBack = this.#forget();
          try {
            work();
          } finally {
            bringBack();
          }
        },
        isolateModulesAsync: (work: () => Promise<void>) => {
          const bringBack = this.#forget();
          return (async () => work())().finally(bringBack);
        },
      },
      questions: {
        requireActual,
        requireMock: (specifier: string) => this.mockOf(idOf(specifier))?.required ?? usualMock(specifier),
        createMockFromModule: automock,
        genMockFromModule: automock,
      },
    };
  }

  #forget(): () => void {
    const bringBackModules = this.loader.forgetModules();
    const made = this.#made;
    this.#made = new Map();
    return () => {
      bringBackModules();
      this.#made = made;
    };
  }

  #automock(real: unknown): unknown {
    // Jest leaves getters out, except an ES module's. Those of Node's modules stand for plain members here.
    const isEsModule = Boolean(Object(real).__esModule);
    const isPlain = typeof real === "object" && real?.constructor === Object;
    const copy =
      isEsModule || isPlain ? { ...(real as object), ...(isEsModule && { __esModule: true }) } : real;
    const metadata = this.mocker.getMetadata(copy);
    return metadata ? this.mocker.generateFromMetadata(metadata) : undefined;
  }

  /** A package's written mock is used without `jest.mock`, unless the package is one of Node's. */
  #unaskedFor(id: string): (() => unknown) | undefined {
    const written = id.startsWith(PACKAGE) ? this.#written(id) : undefined;
    const { environment, compartments } = this.file;
    const isOfNode =
      written &&
      environment.builtInModule(id.slice(PACKAGE.length), "tests", compartments.globalsOf("tests"));
    return isOfNode ? undefined : written;
  }

  #written(id: string): (() => unknown) | undefined {
    const specifier = writtenMockOf(id, this.file);
    return specifier ? () => this.loader.loadActualNow(this.file.suite.path, specifier).required : undefined;
  }
}
