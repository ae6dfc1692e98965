const STEPS = { ArrowLeft: -1, ArrowRight: 1 };

/** Gives a function that selects a tab by its id, or the first if there is none such. */
export function createTabs(list, panel, onSelect) {
  const tabs = [...list.querySelectorAll("[role=tab]")];

  function select(id) {
    const chosen = tabs.find((tab) => tab.id === id) ?? tabs[0];
    for (const tab of tabs) {
      tab.setAttribute("aria-selected", tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
    }
    panel.setAttribute("aria-labelledby", chosen.id);
    onSelect(chosen.id);
  }

  for (const [at, tab] of tabs.entries()) {
    tab.addEventListener("click", () => select(tab.id));
    tab.addEventListener("keydown", ({ key }) => {
      if (!STEPS[key]) return;
      const next = tabs.at((at + STEPS[key]) % tabs.length);
      next.focus();
      select(next.id);
    });
  }
  return select;
}
