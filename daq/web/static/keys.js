// The keyboard. An element with data-key is pressed by that key, and ↑ ↓ move among data-row links.

const isField = (element) => element.matches("input, select, textarea");

function keyOf(event) {
  // The key of the slash gives a full stop under a Russian layout, and + needs Shift.
  if (event.code === "Slash") return "/";
  return event.key === "=" ? "+" : event.key;
}

function moveAmongRows(by) {
  const rows = [...document.querySelectorAll("[data-row]")];
  const place = rows.indexOf(document.activeElement) + by;
  const row = rows[Math.min(Math.max(place, 0), rows.length - 1)];
  row?.focus();
  return Boolean(row);
}

function press(key) {
  const target = document.querySelector(`[data-key="${CSS.escape(key)}"]`);
  if (!target || target.closest("details:not([open])")) return false;
  if (isField(target)) target.focus();
  else target.click();
  return true;
}

function leaveField(event) {
  const field = event.target;
  if (event.key === "Escape") {
    field.blur();
    return true;
  }
  return event.key === "ArrowDown" && field.type === "search" && moveAmongRows(1);
}

function act(event) {
  if (isField(event.target)) return leaveField(event);
  if (event.key === "ArrowDown") return moveAmongRows(1);
  if (event.key === "ArrowUp") return moveAmongRows(-1);
  // A key that is held down, or pressed too soon, would mark a protocol that nobody has seen.
  return !event.repeat && !document.querySelector("[aria-busy]") && press(keyOf(event));
}

addEventListener("keydown", (event) => {
  if (!(event.ctrlKey || event.metaKey || event.altKey) && act(event)) event.preventDefault();
});
