const formats = [0, 1, 2].map((digits) => new Intl.NumberFormat("en", { maximumFractionDigits: digits }));

/** Writes a number with at most the given decimals, as "1,250.5". */
export function number(value: number, digits: 0 | 1 | 2 = 0): string {
  return formats[digits].format(value);
}

/** Writes a count with its noun, as "1 day" or "3 days". */
export function count(n: number, one: string, many = `${one}s`): string {
  return `${number(n)} ${n === 1 ? one : many}`;
}

export function money(amount: number, currency: string): string {
  return /\p{L}$/u.test(currency) ? `${number(amount)} ${currency}` : `${currency}${number(amount)}`;
}

export function bytes(size: number): string {
  if (size < 1e6) return `${number(Math.max(1, size / 1e3))} kB`;
  return size < 1e9 ? `${number(size / 1e6, 1)} MB` : `${number(size / 1e9, 1)} GB`;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Names a road class, as "Class 3" or "Track". */
export function className(value: string): string {
  return value.length <= 3 ? `Class ${value}` : capitalized(value);
}

/** Drops case and accents, so that a search for "pena" finds "Peña". */
export function folded(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** Orders text as people do, with "Road 9" before "Road 10". */
export const naturalOrder = new Intl.Collator("en", { numeric: true }).compare;
