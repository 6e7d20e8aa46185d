// Reads the data that the page carries, and wires the tabs, the theme and the keys.

const partsNamed = name =>
  [...document.querySelectorAll(`script[data-part="${name}"]`)].map(script => JSON.parse(script.textContent));

function badge(findings) {
  return findings.length > 0 && [" ", pill(levelOf(byUrgency(findings)[0]), number(findings.length))];
}

/** Each view is made when it is first shown: a hidden one has no size to lay itself out by. */
function createTabs(tabs, open) {
  const views = new Map();
  let current;

  function show(state) {
    current = tabs.find(tab => tab.id === state.tab);
    for (const tab of tabs) {
      byId(`view-${tab.id}`).hidden = tab !== current;
      byId(`tab-${tab.id}`).setAttribute("aria-selected", tab === current);
      byId(`tab-${tab.id}`).tabIndex = tab === current ? 0 : -1;
    }
    fill(byId("elsewhere"), state.search && tabs.filter(tab => tab !== current && tab.results).map(tab => {
      const results = tab.results(state.search);
      return results > 0 && button({ class: "link", onclick: () => open(tab.id) }, `${count(results, "more result")} under ${tab.name}`);
    }));
    if (!views.has(current)) views.set(current, current.create());
    views.get(current).show(state);
  }

  function onkeydown(event) {
    const move = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (!move) return;
    open(tabs.at((tabs.indexOf(current) + move) % tabs.length).id);
    byId(`tab-${current.id}`).focus();
  }

  fill(byId("tabs"), tabs.map(tab =>
    button({ id: `tab-${tab.id}`, role: "tab", "aria-controls": `view-${tab.id}`, onclick: () => open(tab.id), onkeydown }, tab.name, badge(tab.findings))));
  return { show, panel: () => byId(`view-${current.id}`), view: () => views.get(current) };
}

function listenToKeys(tabs) {
  function moveFocus(distance) {
    const stops = [...tabs.panel().querySelectorAll(".stop, .more")].filter(stop => !stop.closest("details:not([open]) > div"));
    stops[stops.indexOf(document.activeElement.closest(".stop, .more")) + distance]?.focus();
  }
  const actions = {
    "/": () => tabs.panel().querySelector("input")?.focus(),
    j: () => moveFocus(1),
    k: () => moveFocus(-1),
    Escape: () => tabs.view().clear?.(),
  };
  document.addEventListener("keydown", event => {
    const typing = ["INPUT", "SELECT"].includes(event.target.tagName);
    if (typing || event.ctrlKey || event.metaKey || event.altKey || !(event.key in actions)) return;
    event.preventDefault();
    actions[event.key]();
  });
}

/** The system's theme, until the reader chooses one. A browser may keep its storage from a page, and the choice then lasts until a reload. */
function followTheme() {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const stored = use => {
    try { return use(localStorage); } catch { return null; }
  };
  let chosen = stored(storage => storage.getItem("atdd-theme"));
  const apply = () => { document.documentElement.dataset.theme = chosen ?? (system.matches ? "dark" : "light"); };
  apply();
  system.addEventListener("change", apply);
  byId("theme").addEventListener("click", () => {
    chosen = document.documentElement.dataset.theme === "dark" ? "light" : "dark";
    stored(storage => storage.setItem("atdd-theme", chosen));
    apply();
  });
}

function start() {
  const [{ project, rules }] = partsNamed("page");
  const [audit] = partsNamed("audit");
  const traces = partsNamed("trace");
  const history = historyOf(audit ?? { commits: [], cycles: [], findings: [] });
  const documentation = documentationOf(traces);
  const waived = [audit, ...traces].flatMap(part => part?.findings ?? []).filter(finding => finding.waived);
  const standing = parts => parts.flatMap(part => part.findings).filter(finding => ["error", "warning"].includes(levelOf(finding)));

  const specsFail = traces.some(trace => !trace.verdict.passed) || documentation.scenarios.some(({ status }) => status === "failed");

  /** Where the address names no tab, the one that it points into, or else the one that fails. */
  const tabOf = state => [
    state.tab,
    (state.commit || state.rule || state.level) && "audit",
    (state.scenario || state.feature || state.status || (specsFail && !audit?.verdict.errors)) && "specs",
    views[0].id,
  ].find(id => views.some(view => view.id === id));
  const address = createAddress(tabOf, state => tabs.show(state));

  const page = {
    rules,
    address,
    commitLink(id, { withSubject } = {}) {
      const commit = history.commitsById.get(id);
      const label = html("code", { title: commit?.subject ?? id }, shortId(id));
      if (!commit) return label;
      const onclick = () => address.go({ ...(address.current().tab !== "audit" && NO_FILTERS), tab: "audit", commit: id, finding: "" });
      return button({ class: "link", onclick }, label, withSubject && ` ${commit.subject}`);
    },
    // A replay may have run after the trace was written.
    proofOf: ({ proof, red, green }) =>
      proof ?? history.commitsById.get(green)?.cycles.find(cycle => cycle.reds.includes(red))?.proof,
  };
  const views = [
    audit && {
      id: "audit",
      name: "Audit",
      findings: standing([audit]),
      create: () => createAuditView(history, page),
      results: search => {
        const { commits, findings } = filterHistory(history, { search });
        return commits.size + [...findings].filter(finding => !finding.commit).length;
      },
    },
    traces.length > 0 && {
      id: "specs",
      name: "Specs",
      findings: standing(traces),
      create: () => createSpecsView(documentation, page),
      results: search => {
        const { features, findings } = filterDocumentation(documentation, { search });
        return features.reduce((sum, { scenarios }) => sum + Math.max(1, scenarios.length), findings.length);
      },
    },
    waived.length > 0 && { id: "waivers", name: "Waivers", findings: waived, create: () => createWaiversView(waived, page) },
  ].filter(Boolean);
  const tabs = createTabs(views, tab => address.go({ tab, finding: "" }));

  followTheme();
  byId("fallback").remove();
  byId("page").hidden = false;
  fill(byId("project"), project);
  document.title = `${showVerdict(audit, traces, documentation.scenarios)} · ${project} · ATDD report`;
  address.draw();
  listenToKeys(tabs);
}

start();
