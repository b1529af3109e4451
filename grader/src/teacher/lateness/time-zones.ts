// A zone is a name such as `Europe/Berlin`, or an offset such as `+01:00`. Times are in milliseconds.
// A "wall time" is what a clock in the zone shows, held as if it were UTC.

const MINUTE = 60_000;
export const DAY = 24 * 60 * MINUTE;
const OFFSET = /^(?:UTC|GMT)? ?([+\-−])(\d\d?):?(\d\d)?$/i;

const formats = new Map<string, Intl.DateTimeFormat>();
let ownZone: string | undefined;

export function machineZone(): string {
  ownZone ??= new Intl.DateTimeFormat().resolvedOptions().timeZone;
  return ownZone === undefined || ownZone === "Etc/Unknown" ? "UTC" : ownZone;
}

/** Gives nothing for a short name such as `CST`, which means several zones. */
export function zoneNamed(typed: string): string | undefined {
  if (/^(Z|UTC|GMT)$/i.test(typed)) return "UTC";
  const offset = offsetIn(typed);
  if (offset !== undefined) return Math.abs(offset) <= 14 * 60 * MINUTE ? offsetText(offset) : undefined;
  if (!typed.includes("/")) return undefined;
  try {
    formatFor(typed);
    return typed;
  } catch {
    return undefined;
  }
}

/** Where the clocks change, a wall time that comes twice or never is taken at its later reading. */
export function instantOf(wallTime: number, zone: string): number {
  const readings = [wallTime - DAY, wallTime + DAY].map((near) => wallTime - offsetAt(near, zone));
  const exact = readings.filter((instant) => instant + offsetAt(instant, zone) === wallTime);
  return Math.max(...(exact.length > 0 ? exact : readings));
}

/** Asking for a zone's offset is slow, and `review` reads the same times after each change. */
const instants = new Map<string, number>();

/** Reads ISO 8601. `zone` counts only if the text names none. */
export function instantOfIso(iso: string, zone: string): number {
  if (/(Z|[+-]\d\d:\d\d)$/.test(iso)) return Date.parse(iso);
  const key = `${iso} ${zone}`;
  const instant = instants.get(key) ?? instantOf(Date.parse(`${iso}Z`), zone);
  instants.set(key, instant);
  return instant;
}

/** `2026-03-01T23:59:00+01:00`. */
export function isoIn(zone: string, instant: number): string {
  const offset = offsetAt(instant, zone);
  return new Date(instant + offset).toISOString().slice(0, 19) + offsetText(offset);
}

function offsetAt(instant: number, zone: string): number {
  return (
    offsetIn(zone) ??
    offsetIn(
      formatFor(zone)
        .format(instant)
        .replace(/^.*(?=GMT)/, ""),
    ) ??
    0
  );
}

/** Its text ends in the offset, as in `3/1/2026, GMT+01:00`. */
function formatFor(timeZone: string): Intl.DateTimeFormat {
  const format =
    formats.get(timeZone) ?? new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  formats.set(timeZone, format);
  return format;
}

function offsetIn(text: string): number | undefined {
  const [, sign, hours, minutes = "0"] = OFFSET.exec(text) ?? [];
  if (!sign) return undefined;
  return (sign === "+" ? 1 : -1) * (60 * Number(hours) + Number(minutes)) * MINUTE;
}

function offsetText(offset: number): string {
  return (offset < 0 ? "-" : "+") + new Date(Math.abs(offset)).toISOString().slice(11, 16);
}
