import { isUtf8 } from "node:buffer";
import { decodeText } from "../../system/decode.js";
import { squashed } from "./cells.js";

// A spreadsheet's plain "CSV" does not name its code page. The right one is that in which the names look like names.

/** After Windows-1252, which wins a tie. */
const OTHER_CODE_PAGES = ["macintosh", "windows-1250", "iso-8859-2"];

/** The letters beyond a to z that one word can hold together. */
const ALPHABETS = {
  french: "àâæçéèêëîïôœùûüÿ",
  german: "äöüßé",
  spanishAndCatalan: "áéíóúüñàèòïç",
  portuguese: "áàâãçéêíóôõú",
  italian: "àèéìòù",
  nordic: "åäöæøéü",
  icelandic: "áðéíóúýþæö",
  polish: "ąćęłńóśźż",
  czechAndSlovak: "áäčďéěíĺľňóôŕřšťúůýž",
  hungarian: "áéíóöőúüű",
  southSlavic: "čćđšž",
  romanian: "ăâîşţ",
};

/** Anything between ASCII's spaces, digits and punctuation. */
const WORD = /[a-z\P{ASCII}]+/giu;
/** Cyrillic, Greek or Chinese read as Latin. */
const OTHER_SCRIPT = /\P{ASCII}{4}/u;

export interface Decoded {
  text: string;
  /** The first line that no Latin code page makes sense of, from 1. */
  misreadLine?: number;
}

export function decodeSheet(bytes: Buffer): Decoded {
  const usual = decodeText(bytes);
  if (isUtf8(bytes) || bytes.includes(0)) return { text: usual };

  const others = OTHER_CODE_PAGES.map((page) => new TextDecoder(page).decode(bytes).replace(/\r\n?/g, "\n"));
  const [text = usual] = [usual, ...others]
    .map((reading) => ({ reading, oddness: oddnessOf(reading) }))
    .sort((a, b) => a.oddness - b.oddness)
    .map(({ reading }) => reading);
  const isMisread = (word: string): boolean => OTHER_SCRIPT.test(word) && !looksLikeWord(word);
  const misread = text.split("\n").findIndex((line) => accentedWords(line).some(isMisread));
  return misread < 0 ? { text } : { text, misreadLine: misread + 1 };
}

/** Each word that cannot be one counts against a reading, and each that an email or login repeats counts for it. */
function oddnessOf(text: string): number {
  const lines = text.split("\n").map((line) => {
    const words = accentedWords(line);
    const odd = words.filter((word) => !looksLikeWord(word));
    const plainLetters = line.toLowerCase().replace(/\P{ASCII}/gu, " ");
    const repeated = words.filter((word) => looksLikeWord(word) && plainLetters.includes(squashed(word)));
    return odd.length - repeated.length;
  });
  return lines.reduce((sum, oddness) => sum + oddness, 0);
}

function accentedWords(line: string): string[] {
  const words = line.replaceAll("\u00a0", " ").match(WORD) ?? [];
  return words.filter((word) => /\P{ASCII}/u.test(word));
}

/** Punctuation where a writer puts it: “Kim”, O’Neil, d’Arcy, Student’s, a dash on its own. */
const WELL_PLACED_SIGN = /^[“„‘«]|[”“»]$|^[–—]$|(?<=^\p{L})’|’(?=\p{Lu}|s$)/gu;
/** An accented capital after a small letter or before one in mid-word, or a small accented letter before a capital. */
const STRAY_CAPITAL = /\p{Ll}(?![A-Z])\p{Lu}|\p{L}(?![A-Z])\p{Lu}\p{Ll}|^(?![a-z])\p{Ll}[A-Z]/u;

function looksLikeWord(word: string): boolean {
  const letters = word.replace(WELL_PLACED_SIGN, " ");
  const hasVowel = /[aeiouyæœø]/i.test(letters.normalize("NFD")) || letters.trim().length < 2;
  const accented = letters.toLowerCase().match(/\P{ASCII}/gu) ?? [];
  const isOneLanguage = Object.values(ALPHABETS).some((alphabet) =>
    accented.every((letter) => alphabet.includes(letter)),
  );
  return isOneLanguage && hasVowel && !STRAY_CAPITAL.test(letters);
}
