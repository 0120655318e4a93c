import { Failure } from "./failure";
import { decodeStrictly, evidentEncoding } from "./text";

/** Reads a JSON file however an editor saved it. `advice` says what to do if it is no JSON. */
export function parseJson(bytes: Uint8Array, fileName: string, advice: string): unknown {
  const text = decodeStrictly(bytes, evidentEncoding(bytes) ?? "utf-8");
  if (text === null) throw new Failure("damaged", `${fileName} is neither UTF-8 nor UTF-16 text.`, advice);
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /position (\d+)/.exec(message);
    const line = position ? ` at line ${text.slice(0, Number(position[1])).split("\n").length}` : "";
    throw new Failure("damaged", `${fileName} is not valid JSON${line}: ${message.slice(0, 200)}.`, advice);
  }
}
