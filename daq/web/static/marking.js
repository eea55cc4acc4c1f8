// The marking form. A comment that is not saved yet is shown as such, and outlasts leaving the page.

const form = document.querySelector(".marking");
const { comment, other } = form.elements;
const draft = `comment on ${comment.dataset.protocol}`;

const isUnsaved = () => comment.value.trim() !== comment.dataset.saved;

function noteDraft() {
  document.getElementById("unsaved").hidden = !isUnsaved();
  if (isUnsaved()) sessionStorage.setItem(draft, comment.value);
  else sessionStorage.removeItem(draft);
}

comment.addEventListener("input", noteDraft);
form.addEventListener("submit", () => {
  form.ariaBusy = "true";
  // If the mark is refused, the next page brings the comment back.
  sessionStorage.removeItem(draft);
});
addEventListener("pageshow", () => {
  form.ariaBusy = null;
  comment.value = sessionStorage.getItem(draft) ?? comment.value;
  noteDraft();
});
addEventListener("beforeunload", (event) => {
  if (!form.ariaBusy && (isUnsaved() || other.value)) event.preventDefault();
});
