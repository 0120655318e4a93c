export interface Quantities {
  /** With at most `digits` decimals. */
  number(value: number, digits?: number): string;
  bytes(bytes: number): string;
  /** In millimetres below a metre. */
  length(metres: number): string;
  /** Takes a share from 0 to 1. */
  percent(share: number): string;
  duration(seconds: number): string;
  date(iso: string): string;
  dateTime(iso: string): string;
}

const byteUnits = ["B", "kB", "MB", "GB", "TB"];

/** Without a locale, numbers are spelled in English and without Intl, whose start would slow a short command down. */
export function quantities(locale: string | null): Quantities {
  const formats: Intl.NumberFormat[] = [];
  const number = (value: number, digits = 0): string => {
    if (locale === null) return String(Number(value.toFixed(digits))).replace(/(?<!\.\d*)\B(?=(\d{3})+(?!\d))/g, ",");
    return (formats[digits] ??= new Intl.NumberFormat(locale, { maximumFractionDigits: digits })).format(value || 0);
  };
  const time = (options: Intl.DateTimeFormatOptions) => (iso: string) =>
    Number.isNaN(Date.parse(iso)) ? iso : new Date(iso).toLocaleString(locale ?? "en-GB", options);
  return {
    number,
    bytes(bytes) {
      const power = Math.min(byteUnits.length - 1, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
      const value = bytes / 1000 ** power;
      return `${number(value, value < 100 ? 1 : 0)}\u00a0${byteUnits[power]}`;
    },
    length: (metres) => (Math.abs(metres) < 1 ? `${number(metres * 1000, 1)}\u00a0mm` : `${number(metres, 2)}\u00a0m`),
    percent: (share) => `${number(share * 100, share < 0.1 || share > 0.99 ? 1 : 0)}\u00a0%`,
    duration(seconds) {
      if (seconds < 90) return `${number(Math.ceil(seconds))}\u00a0s`;
      return seconds < 5400 ? `${number(seconds / 60)}\u00a0min` : `${number(seconds / 3600, 1)}\u00a0h`;
    },
    date: time({ dateStyle: "medium" }),
    dateTime: time({ dateStyle: "medium", timeStyle: "short" }),
  };
}
