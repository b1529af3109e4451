// Code can fill the memory and take the whole tab down. The work is saved, so loading the page again would do the
// same, and the student could never mend it. A mark that is there only while the engine works tells of that.

const KEY = "typegrade:engine-is-working";

function inSession<Found>(use: (storage: Storage) => Found): Found | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

function removeMark(): void {
  inSession((storage) => storage.removeItem(KEY));
}

/** True if this tab last ended in the middle of the engine's work, without being closed or left. */
export const didCrash: boolean = Boolean(inSession((storage) => storage.getItem(KEY)));
addEventListener("pagehide", removeMark);

let calls = 0;

export async function markedAsWorking<Value>(call: Promise<Value>): Promise<Value> {
  if (calls++ === 0) inSession((storage) => storage.setItem(KEY, "yes"));
  try {
    return await call;
  } finally {
    if (--calls === 0) removeMark();
  }
}
