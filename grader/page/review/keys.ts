import { closeLineForm, moveLineForm, openLineForm, SOURCE_LINE } from "./line-comment.js";

// Most keys press a button or go to a field that is on show, so the mouse and the keyboard cannot disagree.

const press = (selector: string) => (): void => document.querySelector<HTMLElement>(selector)?.click();

const goTo = (selector: string) => (): void => {
  const field = document.querySelector<HTMLElement>(selector);
  field?.closest("details")?.setAttribute("open", "");
  field?.focus();
};

const COMMANDS: Record<string, () => void> = {
  j: press("#detail a[rel=next]"),
  k: press("#detail a[rel=prev]"),
  x: press("[data-action=check]"),
  q: press("[data-action=queue]"),
  g: press(".group-list a"),
  u: press("[data-action=undo]"),
  "?": press("[data-action=keys]"),
  s: goTo("[name=Set]"),
  a: goTo("[name=Add]"),
  c: goTo("[name=Comment]"),
  w: goTo("[name=match]"),
  e: goTo("[name=Due]"),
  l() {
    const likeliestFirst = [".in-question", ".at-fault", ""].map((kind) =>
      document.querySelector(SOURCE_LINE + kind),
    );
    const line = likeliestFirst.find(Boolean);
    if (line) openLineForm(line);
  },
};

/** It must be listened for ahead of the report's own Escape. */
export function onKey(event: KeyboardEvent): void {
  const field = (event.target as Element).closest<HTMLElement>(
    "input:not([type=checkbox]), textarea, select",
  );
  const command = field ? commandInField(event, field) : commandFor(event);
  if (!command || event.isComposing) return;
  event.preventDefault();
  command();
}

function commandFor({ key, ctrlKey, metaKey, altKey, repeat }: KeyboardEvent): (() => void) | undefined {
  if (document.querySelector("dialog[open]"))
    return key === "Escape" || key === "?" ? COMMANDS["?"] : undefined;
  // A key that is held down may move through a list, and must not decide on all of it.
  if (repeat && key !== "j" && key !== "k") return undefined;
  if (ctrlKey || metaKey) return key === "z" ? COMMANDS.u : undefined;
  if (altKey) return undefined;
  if (/^[1-9]$/.test(key)) return press(`[data-action=reuse][data-position="${Number(key) - 1}"]`);
  return Object.hasOwn(COMMANDS, key) ? COMMANDS[key] : undefined;
}

function commandInField(
  { key, ctrlKey, metaKey, altKey }: KeyboardEvent,
  field: HTMLElement,
): (() => void) | undefined {
  const form = field.closest("form");
  const isAtLine = form?.dataset.form === "line";
  if (key === "Escape") return isAtLine ? closeLineForm : () => field.blur();
  if (key === "Enter" && form && (ctrlKey || metaKey || field.matches("[name=match]")))
    return () => form.requestSubmit();
  if (isAtLine && altKey && key === "ArrowUp") return () => moveLineForm(-1);
  if (isAtLine && altKey && key === "ArrowDown") return () => moveLineForm(1);
  return undefined;
}
