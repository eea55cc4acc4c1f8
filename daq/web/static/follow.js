// Keeps a batch's figures up to date, and says so plainly when it cannot.

const PAUSE_MS = 100;
const STALE_AFTER_MS = 5000;

const figures = document.getElementById("figures");
const stale = document.getElementById("stale");

function showStale(isStale) {
  stale.hidden = !isStale;
  figures.classList.toggle("stale", isStale);
}

async function follow() {
  const tooSlow = setTimeout(showStale, STALE_AFTER_MS, true);
  try {
    const response = await fetch(`${figures.dataset.changes}&seen=${figures.dataset.stamp}`);
    if (response.status === 200) {
      figures.innerHTML = await response.text();
      figures.dataset.stamp = response.headers.get("Stamp");
    }
    showStale(!response.ok);
  } catch {
    showStale(true);
  }
  clearTimeout(tooSlow);
  setTimeout(follow, PAUSE_MS);
}

follow();
