import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Guest is its own view, so the artist draws cards",
  edits: [
    {
      replace:
        "  asArtist(): IArtist {\n    const guest = this;\n    return {\n      get picturesDrawn() {\n        return guest.pictures;\n      },\n      draw: () => this.drawPicture(),\n    };\n  }",
      with: "  get picturesDrawn(): number {\n    return this.pictures;\n  }\n\n  draw(): string {\n    this.pictures += 1;\n    return this.drawCard();\n  }\n\n  asArtist(): IArtist {\n    return this;\n  }",
    },
  ],
  fails: [
    "Guest has no public draw",
    "a deck that runs out throws and changes nothing",
    "cardsLeft through many views",
    "picturesDrawn through many views",
    "the artist draws the last card",
    "the artist with other guests and cards",
  ],
});
