const SIGNATURES = [
  { format: "zip", at: 0, bytes: "PK\x03\x04" },
  { format: "tar.gz", at: 0, bytes: "\x1f\x8b" },
  { format: "tar", at: 257, bytes: "ustar" },
  { format: "rar", at: 0, bytes: "Rar!\x1a\x07" },
  { format: "7z", at: 0, bytes: "7z\xbc\xaf" },
  { format: "xz", at: 0, bytes: "\xfd7zXZ" },
  { format: "bz2", at: 4, bytes: "1AY&SY" },
  { format: "zst", at: 0, bytes: "\x28\xb5\x2f\xfd" },
] as const;

/** So much of a file's start tells its format. */
export const FORMAT_BYTES = 262;

/** The extension that an archive which starts with these bytes should have. */
export function formatOf(start: Buffer): (typeof SIGNATURES)[number]["format"] | undefined {
  return SIGNATURES.find(({ at, bytes }) => start.toString("latin1", at, at + bytes.length) === bytes)
    ?.format;
}
