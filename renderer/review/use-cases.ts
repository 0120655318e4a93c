import { useState } from "react";
import type { FindingGroup, FindingUnderReview } from "../../shared/review";

/** Findings of one group that read alike, and are shown and decided as one. */
export interface Case {
  key: string;
  members: FindingUnderReview[];
}

export interface Cases {
  /** The cases that are drawn, and how many are not. */
  shownIn(group: FindingGroup): { shown: Case[]; left: number };
  showMore(group: FindingGroup): void;
  isTicked(each: Case): boolean;
  toggle(each: Case): void;
  /** What a decision covers: the findings that are drawn and ticked, and no others. */
  chosenIn(group: FindingGroup): FindingUnderReview[];
}

const page = 30;

/** A few findings stand each by itself. Of thousands, those with the same words are one case. */
function casesOf({ key: group, members }: FindingGroup): Case[] {
  const cases = new Map<string, Case>();
  for (const member of members) {
    const { message, count } = member.finding;
    const key = members.length <= page ? member.key : `${group} ${member.state} ${count} ${message}`;
    const known = cases.get(key) ?? { key, members: [] };
    known.members.push(member);
    cases.set(key, known);
  }
  return [...cases.values()];
}

export function useCases(): Cases {
  const [lengths, setLengths] = useState<Record<string, number | undefined>>({});
  const [unticked, setUnticked] = useState<ReadonlySet<string>>(new Set());
  const lengthOf = ({ key }: FindingGroup): number => lengths[key] ?? page;
  const isTicked = ({ key }: Case): boolean => !unticked.has(key);
  const shownIn: Cases["shownIn"] = (group) => {
    const all = casesOf(group);
    return { shown: all.slice(0, lengthOf(group)), left: Math.max(0, all.length - lengthOf(group)) };
  };
  return {
    shownIn,
    isTicked,
    showMore: (group) => setLengths({ ...lengths, [group.key]: lengthOf(group) * 3 }),
    toggle({ key }) {
      const next = new Set(unticked);
      if (!next.delete(key)) next.add(key);
      setUnticked(next);
    },
    chosenIn(group) {
      const { shown } = shownIn(group);
      // A lone case has no box to tick.
      return shown.flatMap((each) => (shown.length === 1 || isTicked(each) ? each.members : []));
    },
  };
}
