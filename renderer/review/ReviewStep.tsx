export function ReviewStep(): null {
  return null;
}
