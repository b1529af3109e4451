// Marking runs in UTC, and a worker cannot choose its time zone. So dates here are made to know no other.

const LocalDate = Date;
const { prototype } = LocalDate;

const FIELDS = ["FullYear", "Month", "Date", "Day", "Hours", "Minutes", "Seconds", "Milliseconds"];
const NAMES_A_ZONE = /(\dZ|\b(Z|UTC?|GMT|[ECMP][SD]T)\b|:\d\d(\.\d+)? ?[+-]\d\d:?\d\d)/i;
const ISO_DAY = /^([+-]\d\d)?\d{4}(-\d\d){0,2}$/;

function parse(given: unknown): number {
  const text = String(given);
  const asGiven = LocalDate.parse(text);
  if (Number.isNaN(asGiven) || NAMES_A_ZONE.test(text) || ISO_DAY.test(text)) return asGiven;
  return LocalDate.parse(/\dT\d/.test(text) ? `${text}Z` : `${text} UTC`);
}

function UtcDate(...values: unknown[]): unknown {
  if (!new.target) return new LocalDate().toString();
  const [first] = values;
  if (values.length > 1)
    return Reflect.construct(LocalDate, [Reflect.apply(LocalDate.UTC, null, values)], new.target);
  return Reflect.construct(LocalDate, typeof first === "string" ? [parse(first)] : values, new.target);
}

function replace(name: string, method: unknown): void {
  if (method) Object.defineProperty(prototype, name, { value: method });
}

/** `pick` gets the two halves of what `toString` gives. */
function textMethod(pick: (day: string, time: string) => string): (this: Date) => string {
  return function () {
    if (Number.isNaN(this.getTime())) return "Invalid Date";
    const [weekday, day, month, year, time] = this.toUTCString().replace(",", "").split(" ");
    return pick(`${weekday} ${month} ${day} ${year}`, `${time} GMT+0000 (Coordinated Universal Time)`);
  };
}

function inUtc(options: Intl.DateTimeFormatOptions | undefined): Intl.DateTimeFormatOptions {
  return { ...options, timeZone: options?.timeZone ?? "UTC" };
}

for (const field of FIELDS) {
  replace(`get${field}`, Reflect.get(prototype, `getUTC${field}`));
  replace(`set${field}`, Reflect.get(prototype, `setUTC${field}`));
}
replace("getTimezoneOffset", function (this: Date) {
  return Number.isNaN(this.getTime()) ? Number.NaN : 0;
});
replace(
  "toString",
  textMethod((day, time) => `${day} ${time}`),
);
replace(
  "toDateString",
  textMethod((day) => day),
);
replace(
  "toTimeString",
  textMethod((_day, time) => time),
);
for (const name of ["toLocaleString", "toLocaleDateString", "toLocaleTimeString"]) {
  const local = Reflect.get(prototype, name);
  replace(name, function (this: Date, locales?: string, options?: Intl.DateTimeFormatOptions) {
    return local.call(this, locales, inUtc(options));
  });
}

Intl.DateTimeFormat = new Proxy(Intl.DateTimeFormat, {
  apply: (format, _self, [locales, options]) => format(locales, inUtc(options)),
  construct: (format, [locales, options], made) => Reflect.construct(format, [locales, inUtc(options)], made),
});

Object.assign(UtcDate, { prototype, parse, now: LocalDate.now, UTC: LocalDate.UTC });
Object.defineProperty(UtcDate, "name", { value: "Date" });
replace("constructor", UtcDate);
Object.assign(globalThis, { Date: UtcDate });
