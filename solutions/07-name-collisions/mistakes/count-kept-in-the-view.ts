import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Each artist view counts its own pictures",
  edits: [
    {
      replace:
        "get picturesDrawn() {\n        return guest.pictures;\n      },\n      draw: () => this.drawPicture(),",
      with: "get picturesDrawn() {\n        return own;\n      },\n      draw: () => {\n        own += 1;\n        return this.drawPicture();\n      },",
    },
    {
      replace: "asArtist(): IArtist {\n    const guest = this;",
      with: "asArtist(): IArtist {\n    let own = 0;",
    },
  ],
  fails: ["picturesDrawn is up to date in every view", "picturesDrawn through many views"],
});
