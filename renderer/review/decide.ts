import {
  decisionScope,
  type Decision,
  type DecisionSubject,
  type Deposit,
  type DepositFile,
} from "../../shared/deposit";
import { newId, now, replaceDeposit } from "../stores/deposit";
import { useSettings } from "../stores/settings";

export type Ruling = [file: DepositFile | null, subject: DecisionSubject];

/** Records decisions in the reviewer's name, with the change that goes with them, as one step to undo. */
export function decide(rulings: Ruling[], note: string, change: (deposit: Deposit) => Deposit = (same) => same): void {
  const agent = useSettings.getState().settings.reviewer;
  if (!agent) return;
  const made = rulings.map(([file, subject]): Decision => ({
    id: newId(),
    time: now(),
    agent,
    ...decisionScope(file),
    note,
    ...subject,
  }));
  replaceDeposit((deposit) => ({ ...change(deposit), decisions: [...deposit.decisions, ...made] }));
}
