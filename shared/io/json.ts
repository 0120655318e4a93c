import { phrase, type Message } from "../i18n";
import { Failure } from "./failure";
import { decodeStrictly, evidentEncoding } from "./text";

/** Reads a JSON file however an editor saved it. `advice` says what to do if it is no JSON. */
export function parseJson(bytes: Uint8Array, fileName: string, advice: Message | string): unknown {
  const text = decodeStrictly(bytes, evidentEncoding(bytes) ?? "utf-8");
  if (text === null)
    throw new Failure("damaged", phrase("{fileName} is neither UTF-8 nor UTF-16 text.", { fileName }), advice);
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /position (\d+)/.exec(message);
    const cause = message.slice(0, 200);
    const line = position && text.slice(0, Number(position[1])).split("\n").length;
    const wording = line
      ? phrase("{fileName} is not valid JSON at line {line}: {cause}.", { fileName, line, cause })
      : phrase("{fileName} is not valid JSON: {cause}.", { fileName, cause });
    throw new Failure("damaged", wording, advice);
  }
}
