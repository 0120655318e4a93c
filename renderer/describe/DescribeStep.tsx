export function DescribeStep(): null {
  return null;
}
