// Keeps a batch's figures up to date, and says so plainly when it cannot.

const PAUSE_MS = 100;
const STALE_AFTER_MS = 5000;

const figures = document.getElementById("figures");
const stale = document.getElementById("stale");

function showStale(isStale) {
  stale.hidden = !isStale;
  figures.classList.toggle("stale", isStale);
}

async function update(region) {
  const response = await fetch(`${region.dataset.changes}&seen=${region.dataset.stamp}`);
  if (!response.ok) throw new Error(response.statusText);
  if (response.status === 200) {
    region.innerHTML = await response.text();
    region.dataset.stamp = response.headers.get("Stamp");
  }
}

async function follow() {
  const tooSlow = setTimeout(showStale, STALE_AFTER_MS, true);
  try {
    for (const region of figures.children) await update(region);
    showStale(false);
  } catch {
    showStale(true);
  }
  clearTimeout(tooSlow);
  setTimeout(follow, PAUSE_MS);
}

follow();
