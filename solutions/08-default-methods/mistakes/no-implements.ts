import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The abstract class and the mixin fit the interface but never say so",
  edits: [{ replace: " implements IUrgentSender", with: "", all: true }],
  fails: ["SenderBase implements IUrgentSender", "UrgentPager implements IUrgentSender"],
});
