export function formatNumber(value: number): string {
  return value.toLocaleString('en-US');
}

export function count(value: number, one: string, many = `${one}s`): string {
  return `${formatNumber(value)} ${value === 1 ? one : many}`;
}

export function describeLosses(total: number): string {
  return total === 0 ? 'Nothing stripped by this policy' : count(total, 'loss', 'losses');
}

/** Such as `3 visible, 145 invisible`. */
export function describeVisibility(total: number, invisible: number): string {
  const visible = `${formatNumber(total - invisible)} visible`;
  return invisible === 0 ? visible : `${visible}, ${formatNumber(invisible)} invisible`;
}
