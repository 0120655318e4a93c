import { licences } from "../../shared/describe/vocabularies";
import { edmRightsOf } from "../../shared/metadata/crosswalks/edm-rights";
import type { FuzzTarget } from "./target";

export const targets: FuzzTarget[] = [
  {
    name: "edm-rights",
    seeds: async () => licences.map(({ uri }) => Buffer.from(uri)),
    run: async (bytes) => edmRightsOf(new TextDecoder().decode(bytes)),
  },
];
