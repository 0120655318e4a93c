import type { Handlers } from "../../../shared/contract/call";
import type { modelCalls } from "../../../shared/contract/model";
import { Failure } from "../../../shared/io/failure";

const notBuilt = (): Promise<never> => Promise.reject(new Failure("unsupported", "This version cannot draw models."));

export const handlers: Handlers<typeof modelCalls> = {
  openModel: notBuilt,
  elementProperties: notBuilt,
  placeScan: notBuilt,
  alignByPointPairs: notBuilt,
  refineAlignment: notBuilt,
  measureDeviation: notBuilt,
  distancesToModel: notBuilt,
};
