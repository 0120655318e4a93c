import { msg } from "../i18n";

export interface Licence {
  name: string;
  uri: string;
  meaning: string;
}

const commons = (code: string, meaning: string): Licence => ({
  name: `CC ${code.toUpperCase()} 4.0`,
  uri: `https://creativecommons.org/licenses/${code}/4.0/`,
  meaning,
});

export const licences: Licence[] = [
  {
    name: "CC0 1.0",
    uri: "https://creativecommons.org/publicdomain/zero/1.0/",
    meaning: msg("Any use, with no conditions"),
  },
  commons("by", msg("Any use, with credit")),
  commons("by-sa", msg("With credit, and shared on the same terms")),
  commons("by-nd", msg("With credit, and unchanged")),
  commons("by-nc", msg("With credit, and not for profit")),
  commons("by-nc-sa", msg("With credit, not for profit, and shared on the same terms")),
  commons("by-nc-nd", msg("With credit, not for profit, and unchanged")),
  {
    name: "Public Domain Mark 1.0",
    uri: "https://creativecommons.org/publicdomain/mark/1.0/",
    meaning: msg("No longer in copyright"),
  },
  { name: "In Copyright", uri: "http://rightsstatements.org/vocab/InC/1.0/", meaning: msg("All rights reserved") },
  {
    name: "Copyright Not Evaluated",
    uri: "http://rightsstatements.org/vocab/CNE/1.0/",
    meaning: msg("Nobody has checked the rights"),
  },
];
