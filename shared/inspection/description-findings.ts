import type { FindingKinds } from "./finding";

/** Doubts about a deposit's description, whether its values were typed, imported or taken from files. */
export const descriptionFindings = {
  "description-position": {
    severity: "warning",
    layer: "risk",
    title: "The building's position is doubtful",
    advice: "Pick the building on the map, or correct its address.",
  },
  "description-value": {
    severity: "warning",
    layer: "risk",
    title: "A value that was taken from a file is now in doubt",
    advice: "Replace the value, or confirm it if it is right.",
  },
  "description-date": {
    severity: "warning",
    layer: "risk",
    title: "A date can hardly be true",
    advice: "Look for a slip in the year, and correct it.",
  },
  "description-date-order": {
    severity: "warning",
    layer: "risk",
    title: "Dates contradict each other",
    advice: "Correct the one that is wrong.",
  },
} satisfies FindingKinds;
