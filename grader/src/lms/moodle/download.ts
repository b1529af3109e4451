import { type DownloadLayout, gather, type Member } from "../../intake/members/member.js";
import { type Item, renamed } from "../../intake/tree/tree.js";

const NAMING = /^(.*?)_(\d+)_assignsubmission_([a-z]+)(?:_(.*))?$/;

/** `Kim Park_5521_assignsubmission_file/`, or with folders off `Kim Park_5521_assignsubmission_file_lab.zip`. */
export const moodleDownload: DownloadLayout = async (_folderName, items) => {
  const recognised = gather(items, memberOf);
  return recognised.members.length > 0 ? recognised : undefined;
};

function memberOf(item: Item): Member | undefined {
  const [, name = "", moodleId, plugin = "", fileName] = NAMING.exec(item.name) ?? [];
  if (!moodleId) return undefined;
  const parts = [renamed(item, fileName || plugin)];
  // Blind marking calls everyone the same. In other languages that word is passed on as a name.
  const isNamed = name !== "" && name !== "Participant";
  return { id: `${name}-${moodleId}`, identity: { ...(isNamed && { name }), moodleId }, parts };
}
