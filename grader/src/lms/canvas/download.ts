import { isLooseCode } from "../../intake/answers/recognise.js";
import { couldBeWork, type DownloadLayout, gather, type Member } from "../../intake/members/member.js";
import { type Item, renamed } from "../../intake/tree/tree.js";

const ANONYMOUS = /^(late_)?anon_([a-z\d]+)_(?:(\d+)_(.+)|((?:text|link)\.html))$/i;
const IDS = /(_late)?_([1-9]\d*)(?=_(?:([1-9]\d*)_(.+)|((?:text|link)\.html))$)/gi;
const NAME = /^[\p{L}\p{M}\p{N}_-]*$/u;

interface Reading {
  name: string;
  late: boolean;
  userId: string;
  /** A text or link entry has none. */
  attachment: string | undefined;
  fileName: string;
}

/** `parkkim_LATE_4417_90210_lab-1.zip`: name, lateness, user, attachment and the file's own name. */
export const canvasDownload: DownloadLayout = async (_folderName, items) => {
  const idLength = usualIdLength(items);
  const recognised = gather(items, (item) => anonymous(item) ?? named(item, idLength));
  // A photo's name can have this shape too, so it must be the rule among what could be work.
  const work = recognised.members
    .flatMap(({ parts }) => parts)
    .filter((part) => couldBeWork(part) || isLooseCode(part) || isEntry(part));
  const isCanvas = work.length >= Math.max(1, recognised.rest.filter(couldBeWork).length);
  return isCanvas ? recognised : undefined;
};

function isEntry({ name }: Item): boolean {
  return /^(text|link)\.html$/i.test(name);
}

function anonymous(item: Item): Member | undefined {
  const [, late, id, attachment, file, entry] = ANONYMOUS.exec(item.name) ?? [];
  if (!id) return undefined;
  const fileName = (file ?? entry) as string;
  const details = { anonymousId: id, ...answerable(attachment, fileName) };
  return {
    id: `anon-${id}`,
    identity: { ...(late && { late: true }), details },
    parts: [renamed(item, fileName)],
  };
}

function named(item: Item, idLength: number | undefined): Member | undefined {
  const readings = readingsOf(item.name);
  const reading = readings.find(({ late, userId }) => late || userId.length === idLength) ?? readings[0];
  if (!reading) return undefined;
  const { name, late, userId, attachment, fileName } = reading;
  const details = answerable(attachment, fileName);
  return {
    id: name ? `${name}-${userId}` : userId,
    identity: { ...(name && { name }), canvasId: userId, ...(late && { late }), ...(details && { details }) },
    parts: [renamed(item, fileName)],
  };
}

/** Feedback is shown under the name of a file that the student handed in, so it takes one that opens as a zip or as text. */
function answerable(attachment: string | undefined, fileName: string): Record<string, string> | undefined {
  if (!attachment) return undefined;
  if (/\.zip$/i.test(fileName)) return { attachment, attachmentForm: "zip" };
  return /\.([cm]?[jt]sx?|txt|md)$/i.test(fileName) ? { attachment, attachmentForm: "text" } : undefined;
}

/** There are several if the group's name ends in a number, or the file's name starts with one. */
function readingsOf(text: string): Reading[] {
  return [...text.matchAll(IDS)]
    .map(({ index, 1: late, 2: userId = "", 3: attachment, 4: file, 5: entry = "" }) => ({
      name: text.slice(0, index),
      late: late !== undefined,
      userId,
      attachment,
      fileName: file ?? entry,
    }))
    .filter(({ name }) => NAME.test(name));
}

/** The ids of one class are much of a length, and that settles the names that can be read in two ways. */
function usualIdLength(items: readonly Item[]): number | undefined {
  const lengths = items
    .map(({ name }) => readingsOf(name))
    .flatMap((readings) => (readings.length === 1 ? readings.map(({ userId }) => userId.length) : []))
    .sort((a, b) => a - b);
  return lengths[Math.floor(lengths.length / 2)];
}
