import { computed, signal } from "@preact/signals";
import type { Settings } from "../api/types";
import { number } from "./text";

/** A unit that the user reads and types, with its size in the unit that the server uses. */
export interface Unit {
  symbol: string;
  size: number;
}

const foot: Unit = { symbol: "ft", size: 0.3048 };
const mile: Unit = { symbol: "mi", size: 1609.344 };

export const minute: Unit = { symbol: "min", size: 60 };
export const hour: Unit = { symbol: "hours", size: 3600 };
export const plain = (symbol: string): Unit => ({ symbol, size: 1 });

export const units = signal<Settings["units"]>("metric");
export const shortUnit = computed(() => (units.value === "us" ? foot : plain("m")));
export const longUnit = computed(() => (units.value === "us" ? mile : { symbol: "km", size: 1000 }));
export const speedUnit = computed(() => (units.value === "us" ? { symbol: "mph", size: 1.609344 } : plain("km/h")));

/** Writes a length along a road as the printed cue sheet does: "850 m", "1.2 km", "300 ft" or "0.8 mi". */
export function distance(metres: number): string {
  const short = metres < (units.value === "us" ? mile.size / 10 : 995) && metres > 0;
  const { symbol, size } = short ? shortUnit.value : longUnit.value;
  const length = metres / size;
  if (short) return `${number(length < 20 ? length : Math.round(length / 10) * 10)} ${symbol}`;
  return `${length >= 1000 || length === 0 ? number(length) : length.toFixed(1)} ${symbol}`;
}

export function height(metres: number): string {
  return `${number(metres / shortUnit.value.size)} ${shortUnit.value.symbol}`;
}

/** Restates the lengths in a sentence from the server, which reports on files in metric units. */
export function restated(sentence: string): string {
  if (units.value !== "us") return sentence;
  return sentence.replace(/(?<![\p{L}\d.-])(\d[\d,]*(?:\.\d+)?) (km|m)(?![\p{L}\d/²])/gu, (_, amount, unit) => {
    const metres = Number(amount.replaceAll(",", "")) * (unit === "km" ? 1000 : 1);
    return metres < mile.size / 10 ? height(metres) : distance(metres);
  });
}
