import type { Area, CallContext, Handlers } from "../../../shared/contract";
import type { Service } from "./dispatch";

export type EngineService = Service<CallContext<unknown>>;

function service<Calls>(calls: Calls, { handlers }: { handlers: Handlers<Calls> }): EngineService {
  return { calls, handlers } as EngineService;
}

/** A process loads the code of its own area alone. */
export const services: Record<Area, () => Promise<EngineService>> = {
  workspace: async () =>
    service((await import("../../../shared/contract/workspace")).workspaceCalls, await import("../workspace/handlers")),
  inspection: async () =>
    service(
      (await import("../../../shared/contract/inspection")).inspectionCalls,
      await import("../inspection/handlers"),
    ),
  review: async () =>
    service((await import("../../../shared/contract/review")).reviewCalls, await import("../review/handlers")),
  describe: async () =>
    service((await import("../../../shared/contract/describe")).describeCalls, await import("../describe/handlers")),
  export: async () =>
    service((await import("../../../shared/contract/export")).exportCalls, await import("../export/handlers")),
  cloud: async () =>
    service((await import("../../../shared/contract/cloud")).cloudCalls, await import("../cloud/handlers")),
  model: async () =>
    service((await import("../../../shared/contract/model")).modelCalls, await import("../model/handlers")),
  preview: async () =>
    service((await import("../../../shared/contract/preview")).previewCalls, await import("../preview/handlers")),
  show: async () =>
    service((await import("../../../shared/contract/show")).showCalls, await import("../show/handlers")),
  compare: async () =>
    service((await import("../../../shared/contract/compare")).compareCalls, await import("../compare/handlers")),
  survey: async () =>
    service((await import("../../../shared/contract/survey")).surveyCalls, await import("../survey/handlers")),
  catalogue: async () =>
    service((await import("../../../shared/contract/catalogue")).catalogueCalls, await import("../catalogue/handlers")),
};
