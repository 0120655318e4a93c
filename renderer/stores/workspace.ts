import { create } from "zustand";
import type { FailureData } from "../../shared/io";

/** How the open deposit stands on this computer. None of it is saved. */
export interface WorkspaceState {
  /** The deposit file. */
  path: string | null;
  saveState: "saved" | "saving" | "failed";
  /** Ids of the files whose source is not where the deposit expects it. */
  missing: ReadonlySet<string>;
  /** Why a file could not be read, by id. */
  unreadable: ReadonlyMap<string, FailureData>;
  /** The user cancelled the reading of the files. */
  paused: boolean;
}

export const idleWorkspace: WorkspaceState = {
  path: null,
  saveState: "saved",
  missing: new Set(),
  unreadable: new Map(),
  paused: false,
};

export const useWorkspace = create<WorkspaceState>(() => idleWorkspace);
