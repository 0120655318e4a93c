// The words for a registration, which the command and the viewer share.
import { phrase, quantity, type Message } from "../i18n";
import type { Fit, Registration, RunnerUp } from "./results";

export const verdictTexts: Record<Registration["verdict"], Message> = {
  match: phrase("A match was found."),
  ambiguous: phrase("Ambiguous: a second place fits about as well. Check which of the two is right."),
  undetermined: phrase(
    "No match: the surfaces that the two share leave the scan free to slide or turn, as in a bare corridor.",
  ),
  "no-match": phrase("No match: the two seem to show different places, or share too little."),
};

export function fitText({ overlap, medianGapMetres }: Omit<Fit, "transform">): Message {
  return phrase("{share} of the upright surfaces match, with a median gap of {length}.", {
    share: quantity("percent", overlap),
    length: quantity("length", medianGapMetres),
  });
}

/** Null where there is too little to speak of. */
export function conflictText({ conflict }: Omit<Fit, "transform">): Message | null {
  if (conflict < 0.01) return null;
  return phrase("{share} stand where a scanner saw through: things have changed, or the places only look alike.", {
    share: quantity("percent", conflict),
  });
}

export function runnerUpText({ apartMetres, turnDegrees, overlap }: Omit<RunnerUp, "transform">): Message {
  return phrase("The runner-up lies {length} away and is turned by {degrees}°. There, {share} match.", {
    length: quantity("length", apartMetres),
    degrees: Math.round(turnDegrees),
    share: quantity("percent", overlap),
  });
}
