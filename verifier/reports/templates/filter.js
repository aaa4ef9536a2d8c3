"use strict";
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const search = document.getElementById("search");
const notice = document.getElementById("filtered");
const buttons = all(".verdicts button");
const isPressed = (button) => button.getAttribute("aria-pressed") === "true";
const folded = (text) => text.normalize("NFKC").toLowerCase();

let items;
let unfoldedByFilter = [];

function readItems() {
  return all("[data-item]").map((element) => {
    let words = element.textContent;
    for (let holder = element; (holder = holder.parentElement.closest("[data-words]")); ) {
      words += ` ${holder.dataset.words}`;
    }
    if (element.matches(".result")) {
      words += ` ${element.parentElement.querySelector("footer")?.textContent ?? ""}`;
    }
    return { element, words: folded(words), verdicts: element.dataset.item.split(" ") };
  });
}

// A block with no match goes, and so does a heading with nothing left below it.
function hideEmptyBlocks(section, isFiltered) {
  let matchBelow = false;
  let anyMatch = false;
  for (const block of [...section.children].slice(1).reverse()) {
    const hasMatch = block.querySelector("[data-item]:not(.filtered-out)") !== null;
    block.classList.toggle("filtered-out", isFiltered && !(block.matches("h3") ? matchBelow : hasMatch));
    matchBelow = !block.matches("h3") && (matchBelow || hasMatch);
    anyMatch ||= hasMatch;
  }
  section.classList.toggle("filtered-out", isFiltered && !anyMatch);
}

function filter() {
  items ??= readItems();
  const chosen = buttons.filter(isPressed).map((button) => button.value);
  const terms = folded(search.value).split(/\s+/).filter(Boolean);
  const isFiltered = chosen.length + terms.length > 0;
  let matches = 0;
  for (const { element, words, verdicts } of items) {
    const isMatch =
      (!chosen.length || verdicts.some((verdict) => chosen.includes(verdict))) &&
      terms.every((term) => words.includes(term));
    element.classList.toggle("filtered-out", !isMatch);
    matches += isMatch;
  }
  for (const group of all("[data-group]")) {
    group.classList.toggle("filtered-out", !group.querySelector("[data-item]:not(.filtered-out)"));
  }
  for (const section of all("main section")) hideEmptyBlocks(section, isFiltered);
  for (const list of unfoldedByFilter) list.open = false;
  unfoldedByFilter = isFiltered ? all(".rule-list:not([open], .filtered-out)") : [];
  for (const list of unfoldedByFilter) list.open = true;
  notice.hidden = !isFiltered;
  notice.firstChild.textContent = matches ? "Only matches are shown; printing gives the whole report." : "Nothing matches.";
}

function clear() {
  search.value = "";
  for (const button of buttons) button.setAttribute("aria-pressed", "false");
  filter();
}

for (const button of buttons) {
  button.addEventListener("click", () => {
    button.setAttribute("aria-pressed", String(!isPressed(button)));
    filter();
  });
}
search.addEventListener("input", filter);
document.getElementById("clear").addEventListener("click", () => {
  clear();
  search.focus();
});
document.getElementById("unfold").addEventListener("change", ({ target }) => {
  for (const working of all(".working")) working.open = target.checked;
});
document.addEventListener("click", ({ target }) => {
  const link = target.closest("a");
  if (link && document.getElementById(link.getAttribute("href").slice(1))?.closest(".filtered-out")) clear();
});

let unfoldedForPrint = [];
addEventListener("beforeprint", () => {
  unfoldedForPrint.push(...all("details:not([open])"));
  for (const each of unfoldedForPrint) each.open = true;
});
addEventListener("afterprint", () => {
  for (const each of unfoldedForPrint.splice(0)) each.open = false;
});
