import { Parser, type Quad } from "n3";
import { phrase } from "../../i18n";
import { Failure } from "../../io";
import { readBuildmGraph } from "./from-graph";
import type { ImportedMetadata } from "./imported";

export function readBuildmTurtle(text: string, fileName: string): ImportedMetadata {
  return readBuildmGraph(parse(text, fileName), fileName);
}

function parse(text: string, fileName: string): Quad[] {
  try {
    return new Parser({ format: "text/turtle" }).parse(text);
  } catch (error) {
    const cause = error instanceof Error ? error.message.slice(0, 200) : String(error);
    throw new Failure(
      "invalid",
      phrase("{file} is not valid Turtle: {cause}", { file: fileName, cause }),
      "Correct that place, or export the file again.",
    );
  }
}
