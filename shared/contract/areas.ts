/** Each area's calls are served by a utility process of its own, so a crash or a long job in one spares the others. */
export const areas = [
  "workspace",
  "inspection",
  "review",
  "describe",
  "export",
  "cloud",
  "model",
  "preview",
  "show",
  "compare",
  "survey",
  "catalogue",
] as const;

export type Area = (typeof areas)[number];
