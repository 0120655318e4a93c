// On a computer with few cores, a scan that was opened to be seen gets its first points drawn before it is inspected.

export const hasFewCores: boolean = navigator.hardwareConcurrency <= 4;

/** The view may fail, or be left. */
const longestMs = 2500;

let over: Promise<void> = Promise.resolve();
let end = (): void => undefined;

export function giveViewHeadStart(): void {
  if (!hasFewCores) return;
  over = new Promise((resolve) => {
    end = resolve;
    setTimeout(resolve, longestMs);
  });
}

export function endHeadStart(): void {
  end();
}

export function headStartOver(): Promise<void> {
  return over;
}
