/** What learning platforms and browsers add to a name that has been used before. */
const RENAME = /(-\d+|-[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}| ?\(\d+\))(?=\.([cm]?[jt]sx?|html?|css)$)/i;

export function withoutRename(name: string): string {
  return name.replace(RENAME, "");
}
