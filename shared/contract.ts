// Every call and event between the window, the main process and the engines. Each area's calls are declared once, in
// contract/, and both the window's client and the engine's handlers take their types from there.
import type { Area } from "./contract/areas";
import type { catalogueCalls } from "./contract/catalogue";
import type { cloudCalls } from "./contract/cloud";
import type { compareCalls } from "./contract/compare";
import type { describeCalls } from "./contract/describe";
import type { inspectionCalls } from "./contract/inspection";
import type { modelCalls } from "./contract/model";
import type { packagingCalls } from "./contract/packaging";
import type { previewCalls } from "./contract/preview";
import type { reviewCalls } from "./contract/review";
import type { ShellEvent } from "./contract/shell";
import type { workspaceCalls } from "./contract/workspace";
import type { FailureData } from "./io/failure";
import type { Progress } from "./io/job";

export interface EngineCalls extends Record<Area, object> {
  workspace: typeof workspaceCalls;
  inspection: typeof inspectionCalls;
  review: typeof reviewCalls;
  describe: typeof describeCalls;
  packaging: typeof packagingCalls;
  cloud: typeof cloudCalls;
  model: typeof modelCalls;
  preview: typeof previewCalls;
  compare: typeof compareCalls;
  catalogue: typeof catalogueCalls;
}

export type Outcome<T = unknown> = { ok: true; value: T } | { ok: false; failure: FailureData };

/** Over the port between the window and an engine. */
export type ToEngine = { type: "call"; id: number; name: string; request: unknown } | { type: "cancel"; id: number };
export type FromEngine =
  | { type: "progress"; id: number; progress: Progress }
  | { type: "update"; id: number; update: unknown }
  | { type: "outcome"; id: number; outcome: Outcome };

/** Between an engine and the main process, which keeps the list of what the user has chosen. */
export type GrantRequest = { id: number; add: string[] };
export type ToEngineParent = { type: "port" } | { type: "grants"; id: number; paths: string[] };

/** All that the preload exposes, as `window.datestone`. */
export interface Bridge {
  call(name: string, request: unknown): Promise<Outcome>;
  listen(listener: (event: ShellEvent) => void): void;
}

export const channels = { call: "call", event: "event", port: "port", drop: "drop" } as const;
