// Finds the middle of an element that a user could click now: shown, enabled and uncovered.
(selector, name) => {
  const label = (element) => (element.getAttribute("aria-label") ?? element.innerText ?? "").replace(/\s+/g, " ").trim();
  const scope = document.querySelector("dialog:modal") ?? document;
  const shown = [...document.querySelectorAll(selector)].filter(
    (element) => scope.contains(element) && element.checkVisibility() && !element.disabled,
  );
  const element = shown.find((e) => label(e) === name) ?? shown.find((e) => label(e).startsWith(name));
  if (!element) return null;
  element.scrollIntoView({ block: "nearest", inline: "nearest" });
  const box = element.getBoundingClientRect();
  const at = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  return element.contains(document.elementFromPoint(at.x, at.y)) ? at : null;
}
