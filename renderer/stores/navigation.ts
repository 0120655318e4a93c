import { create } from "zustand";
import type { Target } from "../../shared/inspection";

export const steps = ["overview", "files", "inspect", "describe", "review", "export"] as const;
export type Step = (typeof steps)[number];

export type Screen =
  | { name: "start" }
  | { name: "deposit" }
  | { name: "package"; path: string }
  | { name: "catalogue" }
  | { name: "compare" }
  | { name: "survey" };

interface NavigationState {
  screen: Screen;
  step: Step;
  /** The file that Inspect shows, and that Describe opens at. */
  fileId: string | null;
  /** The place that the user was last led to. A field is `asset.ELEMENT` or `object.ELEMENT`. Each request is a new object. */
  target: Target | null;
  /** The kind of finding that Review opens at. */
  findingCode: string | null;
}

export const useNavigation = create<NavigationState>(() => ({
  screen: { name: "start" },
  step: "files",
  fileId: null,
  target: null,
  findingCode: null,
}));

export function showScreen(screen: Screen): void {
  useNavigation.setState({ screen });
}

/** Goes to a step of the open deposit, and there to a file and a place if they are given. */
export function goTo(step: Step, place: { fileId?: string | null; target?: Target; findingCode?: string } = {}): void {
  useNavigation.setState(({ fileId }) => ({
    screen: { name: "deposit" },
    step,
    fileId: place.fileId === undefined ? fileId : place.fileId,
    target: place.target ? { ...place.target } : null,
    findingCode: place.findingCode ?? null,
  }));
}
