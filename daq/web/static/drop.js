// Files that are dropped anywhere on a page go into the form that imports them.

const form = document.getElementById("drop");
const sign = document.getElementById("drop-sign");

// A field of its own, such as the one for an assignment, takes its own drops.
const isForImport = (event) =>
  event.dataTransfer.types.includes("Files") &&
  (event.target.type !== "file" || event.target.form === form);

addEventListener("dragover", (event) => {
  sign.hidden = !isForImport(event);
  if (!sign.hidden) event.preventDefault();
});
addEventListener("dragleave", () => (sign.hidden = true));
addEventListener("drop", (event) => {
  sign.hidden = true;
  if (!isForImport(event)) return;
  event.preventDefault();
  const hasFolder = [...event.dataTransfer.items].some((one) => one.webkitGetAsEntry()?.isDirectory);
  document.getElementById("no-folders").hidden = !hasFolder;
  if (hasFolder) return;
  form.elements.files.files = event.dataTransfer.files;
  form.submit();
});
