import { crc32, inflateRawSync } from "node:zlib";
import { type Entry, fromRandomAccessReaderPromise, RandomAccessReader, type ZipFile } from "yauzl";
import { Unmarkable } from "../../model/submission.js";
import * as say from "../../wording/intake.js";
import type { File, ReadPart } from "./tree.js";
import { zipBounds } from "./zip-bounds.js";

const STORED = 0;
const DEFLATED = 8;
const READ_AHEAD = 64 * 1024;

/** All that is kept of an entry: a class's zip can have hundreds of thousands. */
export type Packed = Pick<
  Entry,
  "relativeOffsetOfLocalHeader" | "compressedSize" | "uncompressedSize" | "compressionMethod" | "crc32"
> & { encrypted: boolean };

/** Serves yauzl's many small reads from one block at a time. */
class BlockReader extends RandomAccessReader {
  #start = 0;
  #block: Buffer = Buffer.alloc(0);

  constructor(private readonly readPart: ReadPart) {
    super();
  }

  override read(
    target: Buffer,
    offset: number,
    length: number,
    position: number,
    done: (error: Error | null, count?: number) => void,
  ): void {
    try {
      if (position < this.#start || position + length > this.#start + this.#block.length) {
        this.#block = this.readPart(position, Math.max(length, READ_AHEAD));
        this.#start = position;
      }
      const from = position - this.#start;
      process.nextTick(done, null, this.#block.copy(target, offset, from, from + length));
    } catch (error) {
      process.nextTick(done, error);
    }
  }
}

/** A zip's entries and their bytes. Whatever goes wrong is `Unmarkable`. */
export class ZipReader {
  private constructor(
    private readonly name: string,
    private readonly zip: ZipFile,
    private readonly readPart: ReadPart,
  ) {}

  static async open(file: File, readFile: ReadPart): Promise<ZipReader> {
    const { start, end } = zipBounds(readFile, file.size);
    const readPart: ReadPart = (position, length) => readFile(start + position, length);
    const options = { autoClose: false, decodeStrings: false, validateEntrySizes: false };
    const zip = await fromRandomAccessReaderPromise(new BlockReader(readPart), end - start, options).catch(
      (error) => refuse(file.name, error),
    );
    return new ZipReader(file.name, zip, readPart);
  }

  get entryCount(): number {
    return this.zip.entryCount;
  }

  async forEachEntry(visit: (entry: Entry) => void): Promise<void> {
    try {
      for await (const entry of this.zip.eachEntry()) visit(entry);
    } catch (error) {
      refuse(this.name, error);
    }
  }

  async read(path: string, entry: Packed): Promise<Buffer> {
    const { compressionMethod: method, compressedSize, uncompressedSize } = entry;
    if (entry.encrypted) throw new Unmarkable(say.encrypted(this.name));
    if (method !== STORED && method !== DEFLATED)
      throw new Unmarkable(say.unsupportedMethod(this.name, method));
    // The caller has checked the stated size, so an entry that belies it is not read.
    const isPlausible = compressedSize <= uncompressedSize * 2 + 1024;
    const bytes = isPlausible ? await this.unpack(entry).catch(() => undefined) : undefined;
    if (bytes?.length === uncompressedSize && crc32(bytes) === entry.crc32) return bytes;
    throw new Unmarkable(say.damagedEntry(this.name, path));
  }

  private async unpack(entry: Packed): Promise<Buffer> {
    if (entry.uncompressedSize === 0) return Buffer.alloc(0);
    const header = await this.zip.readLocalFileHeaderPromise(entry as Packed & Entry, { minimal: true });
    const packed = this.readPart(header.fileDataStart, entry.compressedSize);
    if (entry.compressionMethod === STORED) return packed;
    return inflateRawSync(packed, { maxOutputLength: entry.uncompressedSize });
  }
}

function refuse(name: string, error: unknown): never {
  if (error instanceof Unmarkable) throw error;
  throw new Unmarkable(/encryption/.test(String(error)) ? say.encrypted(name) : say.damagedZip(name));
}
