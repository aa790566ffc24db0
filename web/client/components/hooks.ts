import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../api/client";
import type { Shape } from "../geometry/mercator";
import { highlight } from "../state/focus";

/** The latest answer to a request that is made again whenever its inputs change. `stale` is set meanwhile. */
export function useAnswer<T>(load: () => Promise<T> | undefined, inputs: unknown[], waitMS = 0) {
  const key = JSON.stringify(inputs);
  const [answer, setAnswer] = useState<{ key?: string; data?: T; problem?: string }>({});
  useEffect(() => {
    let current = true;
    const timer = setTimeout(() => {
      Promise.resolve(load()).then(
        (data) => current && setAnswer({ key, data }),
        (error) => current && setAnswer({ key, problem: messageOf(error) }),
      );
    }, waitMS);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [key]);
  return { ...answer, stale: answer.key !== key };
}

/** Handlers that call back as the pointer or the keyboard's focus enters and leaves an element. */
export function whileOver(set: (over: boolean) => void) {
  return {
    onPointerEnter: (event: PointerEvent) => event.pointerType === "mouse" && set(true),
    onPointerLeave: () => set(false),
    onFocusIn: () => set(true),
    onFocusOut: () => set(false),
  };
}

/** Handlers that light up lines on the map while the pointer is on an element. */
export function highlighting(shapes: () => Shape[]) {
  return whileOver((over) => {
    highlight.value = over ? shapes() : [];
  });
}
