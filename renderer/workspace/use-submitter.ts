import { useState } from "react";
import type { Agent } from "../../shared/deposit";
import { replaceDeposit, useDeposit } from "../stores/deposit";
import { changeSettings } from "../stores/settings";

/** Who hands the package in, for a form. A change is remembered for the next deposit. */
export function useSubmitter(): [submitter: Agent, change: (agent: Agent) => void] {
  const submitter = useDeposit((deposit) => deposit.submitter);
  // The deposit holds no submitter without a name, so details that are given first wait here.
  const [nameless, setNameless] = useState<Agent>({ name: "", type: "organization" });
  function change(agent: Agent): void {
    const named = agent.name.trim() ? agent : null;
    setNameless({ ...agent, name: "" });
    replaceDeposit((deposit) => ({ ...deposit, submitter: named }), "submitter");
    changeSettings({ depositor: named });
  }
  return [submitter ?? nameless, change];
}
