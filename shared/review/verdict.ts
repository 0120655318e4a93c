import type { Deposit } from "../deposit";
import type { Surroundings } from "../describe";
import { phrase, plural, type Message } from "../i18n";
import { depositFindings } from "./deposit-findings";
import type { FindingUnderReview } from "./finding-under-review";
import { needsOf, type Need } from "./needs";
import { obstacles } from "./readiness";
import { findingsUnderReview } from "./under-review";
import { wholenessOf, type Wholeness } from "./wholeness";

/** How a deposit stands, for a page that is written once. */
export interface Verdict {
  wholeness: Wholeness[];
  needs: Need[];
  findings: FindingUnderReview[];
}

/** A first page lists no more than these, and counts the rest. */
export const needsShown = 7;

export function verdictOn(deposit: Deposit, surroundings: Surroundings): Verdict {
  const ofDeposit = depositFindings(deposit, surroundings);
  const findings = [...ofDeposit, ...findingsUnderReview(deposit)];
  const needs = needsOf(deposit, findings, obstacles(deposit, undefined, ofDeposit));
  return { wholeness: wholenessOf(deposit), needs, findings };
}

export function needsHeadline({ length }: Need[]): Message {
  if (length === 0) return phrase("Nothing needs a person");
  return plural(length, "{count} thing needs a person", "{count} things need a person");
}
