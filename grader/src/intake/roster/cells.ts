const PLAIN_LETTERS: Record<string, string> = { ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ı: "i" };

/** A cell's value, without the padding or the `="007"` and `'007` that keep it text in a spreadsheet. */
export function cellText(cell = ""): string {
  return cell
    .normalize("NFC")
    .replace(/[\u200b\u200e\u200f\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^="(.*)"$|^'(\d+)$/, "$1$2");
}

/** The words of a name, whatever their case, accents and punctuation. */
export function wordsOf(text: string): string[] {
  const plain = text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/[ßæœøłđı]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);
  return plain.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** `First_Name` and `first name` are both `firstname`. */
export function squashed(text = ""): string {
  return wordsOf(text).join("");
}

/** Reads `8.5`, `8,5`, `1,200.00` and `1.00E+02`. As on the platforms, the last `.` or `,` is the decimal mark. */
export function numberIn(cell = ""): number | undefined {
  const text = cellText(cell).normalize("NFKC").replace(/[ ']/g, "");
  if (!/^\d[\d.,]*(e[+-]?\d{1,2})?$/i.test(text)) return undefined;
  return Number(text.replace(/[.,](?=.*[.,])/g, "").replace(",", "."));
}

/** Leaves out the fields that are empty. */
export function filled<Fields extends Record<string, string | undefined>>(fields: Fields): Partial<Fields> {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value)) as Partial<Fields>;
}
