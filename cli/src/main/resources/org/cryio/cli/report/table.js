// Sorts and filters every run in memory, and puts one page of them into the document.
"use strict";
(() => {
  const PAGE_ROWS = 100;
  const [OUTCOME, ENERGY, SOURCE, EXIT_CODE, SYNTHETIC] = [1, 7, 9, 10, 11];

  const byId = (id) => document.getElementById(id);
  const headers = [...document.querySelectorAll("#table th")];
  const collator = new Intl.Collator("en", { numeric: true, sensitivity: "base" });
  const runs = JSON.parse(byId("runs").textContent).map((cells) => {
    const texts = headers.map((_, column) => text(cells[column], column));
    return { cells, texts, words: [...texts, cells[SYNTHETIC] ? "synthetic" : ""].join("\n").toLowerCase() };
  });
  let shown = runs;

  function text(value, column) {
    if (value === null) return "";
    return column === ENERGY ? value.toFixed(5) : String(value);
  }

  function row({ cells, texts }) {
    const line = document.createElement("tr");
    texts.forEach((value, column) => {
      const cell = line.insertCell();
      cell.textContent = value;
      cell.title = value;
      cell.className = column === SOURCE ? "path" : headers[column].className;
    });
    line.cells[OUTCOME].classList.toggle("bad", Boolean(cells[EXIT_CODE]));
    if (cells[SYNTHETIC]) {
      const mark = Object.assign(document.createElement("span"), { className: "synthetic", textContent: "SYNTHETIC" });
      line.cells[OUTCOME].prepend(mark);
    }
    return line;
  }

  function show(wanted) {
    const pages = Math.max(1, Math.ceil(shown.length / PAGE_ROWS));
    const page = Math.min(pages, Math.max(1, Math.floor(wanted) || 1));
    const rows = shown.slice((page - 1) * PAGE_ROWS, page * PAGE_ROWS).map(row);
    document.querySelector("#table tbody").replaceChildren(...rows);
    byId("count").textContent = `${shown.length} of ${runs.length} runs`;
    Object.assign(byId("page"), { value: page, max: pages });
    byId("pages").textContent = `of ${pages}`;
    byId("previous").disabled = page === 1;
    byId("next").disabled = page === pages;
  }

  function filter() {
    const words = byId("filter").value.toLowerCase().split(/\s+/);
    const outcome = byId("outcome").value;
    shown = runs.filter(
      (run) => (!outcome || run.texts[OUTCOME] === outcome) && words.every((word) => run.words.includes(word)),
    );
    show(1);
  }

  /** Empty cells come last in both directions. */
  function sort(column) {
    const sign = headers[column].getAttribute("aria-sort") === "ascending" ? -1 : 1;
    headers.forEach((header) => header.removeAttribute("aria-sort"));
    headers[column].setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    runs.sort((one, other) => {
      const [a, b] = [one.cells[column], other.cells[column]];
      const [noA, noB] = [one.texts[column] === "", other.texts[column] === ""];
      if (noA || noB) return noA - noB;
      return sign * (typeof a === "number" ? a - b : collator.compare(a, b));
    });
    filter();
  }

  const counts = new Map();
  runs.forEach(({ texts }) => counts.set(texts[OUTCOME], (counts.get(texts[OUTCOME]) ?? 0) + 1));
  for (const outcome of [...counts.keys()].sort(collator.compare)) {
    byId("outcome").add(new Option(`${outcome} (${counts.get(outcome)})`, outcome));
  }
  headers.forEach((header, column) => header.addEventListener("click", () => sort(column)));
  byId("filter").addEventListener("input", filter);
  byId("outcome").addEventListener("change", filter);
  byId("page").addEventListener("change", () => show(byId("page").valueAsNumber));
  byId("previous").addEventListener("click", () => show(byId("page").valueAsNumber - 1));
  byId("next").addEventListener("click", () => show(byId("page").valueAsNumber + 1));
  filter();
})();
