import { phrase, type Message } from "../../i18n";
import type { Figure, Quality } from "./quality";

/** A figure that a policy can limit. A lone scan with a station has a registration error of 0. */
export type LimitedFigure =
  { metres: number } | { metres: null; withheld: "not-registered" | "cannot-tell"; reason: Message };

export type LimitedFigures = Record<"spacing" | "noise" | "registration", LimitedFigure>;

const outdated = phrase("An earlier version made this estimate. Inspect the file again to have registration checked.");

/** The median spacing, the median noise and the worst registration error, or why each is withheld. */
export function limitedFigures(quality: Quality | null | undefined): LimitedFigures {
  const figure = (name: Figure, metres: number | undefined): LimitedFigure => {
    if (metres !== undefined) return { metres };
    const notRegistered = name === "registration" && quality?.registered?.verdict === "no";
    const withheld = notRegistered ? "not-registered" : "cannot-tell";
    return { metres: null, withheld, reason: whyWithheld(quality, name) };
  };
  const lone = quality?.registered?.verdict === "yes" ? 0 : undefined;
  // An earlier release gave a small figure for scans that were metres apart.
  const worst = quality?.registered ? quality.registration?.worstMetres : undefined;
  return {
    spacing: figure("spacing", quality?.spacing?.medianMetres),
    noise: figure("noise", quality?.noise?.medianMetres),
    registration: figure("registration", worst ?? lone),
  };
}

export function whyWithheld(quality: Quality | null | undefined, figure: Figure): Message {
  if (quality && !quality.registered && figure === "registration") return outdated;
  return quality?.withheld?.[figure]?.wording ?? phrase("These scans allow no estimate.");
}
