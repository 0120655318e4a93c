import { distance } from "fastest-levenshtein";
import { phrase, series, type Message } from "../../../i18n";

const mostSlips = 2;

/** The known name that a text most likely stands for, if it differs only in case, spaces or a slip or two. */
export function likelyMeant(text: string, known: string[]): string | undefined {
  const written = text.trim().toUpperCase();
  const near = known
    .filter((name) => Math.abs(name.length - written.length) <= mostSlips)
    .map((name) => ({ name, slips: distance(written, name.toUpperCase()) }))
    .filter(({ slips }) => slips <= mostSlips);
  return near.sort((a, b) => a.slips - b.slips).at(0)?.name;
}

/** A fault, and after it what to write instead. */
export function withRemedy(fault: Message, remedy: Message): Message {
  return series([fault, remedy], " ");
}

/** The likely name if there is one, or else the general remedy. */
export function respelling(text: string, known: string[], otherwise: Message): Message {
  const name = likelyMeant(text, known);
  return name ? phrase("Write {name}.", { name }) : otherwise;
}
