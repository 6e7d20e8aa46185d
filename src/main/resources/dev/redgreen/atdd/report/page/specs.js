// Living documentation: the features of all modules, each with its progress, its scenarios and its requirements.

const STATUSES = ["passed", "failed", "stale", "unbound", "missing", "not-run", "pending"];
const MOST_OPEN_AT_FIRST = 40;
const FEATURES_A_BATCH = 15;

/** The content of every module's trace.json, as features that own their scenarios, and the findings left over. */
function documentationOf(traces) {
  const loose = [];
  const features = traces.flatMap(trace => {
    const inBuild = path => (trace.module && path ? `${trace.module}/${path}` : path);
    const scenarios = groupBy(trace.scenarios, scenario => scenario.path);
    const requirements = groupBy(trace.requirements, requirement => requirement.path);
    const findings = groupBy(
      trace.findings.map(finding => ({ ...finding, path: inBuild(finding.path) })),
      finding => place(finding.path, finding.line));
    const take = key => {
      const found = findings.get(key) ?? [];
      findings.delete(key);
      return found;
    };
    const own = trace.specs.map(spec => {
      const path = inBuild(spec.path);
      const heading = searchText(spec.name, path, spec.description);
      return {
        ...spec,
        path,
        heading,
        requirements: requirements.get(spec.path) ?? [],
        scenarios: (scenarios.get(spec.path) ?? []).map(scenario => {
          const findings = take(place(path, scenario.line));
          return { ...scenario, key: `${path}:${scenario.id}`, findings, words: searchText(heading, wordsOf(scenario), findings.map(searchTextOf)) };
        }),
      };
    });
    loose.push([...findings.values()]);
    return own;
  });
  return { features, scenarios: features.flatMap(feature => feature.scenarios), findings: byUrgency(loose.flat(2)) };
}

const wordsOf = scenario => [
  scenario.id, scenario.name, scenario.section, scenario.text, scenario.tags, words(scenario.status), scenario.failure,
  scenario.steps.map(step => [step.keyword, step.text, step.table, step.docString]),
  scenario.examples.map(examples => ["Examples:", examples.name, examples.table]),
  scenario.tests.map(test => test.id),
];

/** The features that pass a state's filters, each with those of its scenarios that do, and the findings that do. */
function filterDocumentation(documentation, { search, status, finding: where }) {
  const matches = matcherOf(search);
  const features = documentation.features
    .map(feature => ({ feature, scenarios: feature.scenarios.filter(scenario => isAmong(status, scenario.status) && matches(scenario.words)) }))
    .filter(({ feature, scenarios }) => scenarios.length > 0
      || (!status && matches(searchText(feature.heading, feature.requirements.map(({ id, text }) => [id, text])))));
  const findings = documentation.findings
    .filter(finding => matches(searchTextOf(finding)) && (!where || where === place(finding.path, finding.line)));
  return { features, findings };
}

const passedOf = scenarios => scenarios.filter(scenario => scenario.status === "passed").length;

function progress(scenarios) {
  const groups = groupBy(scenarios, scenario => scenario.status);
  const shares = STATUSES.filter(status => groups.has(status)).map(status => [status, groups.get(status).length]);
  const label = shares.map(([status, share]) => `${share} ${words(status)}`).join(", ");
  return html("span", { class: "progress", role: "img", "aria-label": label, title: label },
    shares.map(([status, share]) => html("span", { class: status, style: `flex-grow: ${share}` })));
}

function requirementsOf({ requirements }) {
  const rows = requirements.map(({ id, text, scenarios, tasks, coverage }) => [
    html("code", {}, id),
    text,
    [
      html("p", {}, scenarios.length > 0 ? `${passedOf(scenarios)} of ${count(scenarios.length, "scenario")} passed` : "no scenario"),
      tasks.length > 0 && html("p", {}, `${tasks.filter(task => task.done).length} of ${count(tasks.length, "task")} done`),
    ],
    pill(coverage),
  ]);
  return rows.length > 0 && [
    html("h3", {}, "Requirements"),
    html("div", { class: "requirements" }, table(["Id", "Requirement", "Evidence", "Coverage"], rows, "wide")),
  ];
}

function featureCard({ feature, scenarios }, isOpen, page) {
  return html("article", { class: "card feature", tabindex: -1 },
    html("header", { class: "stack" },
      html("div", { class: "spread" },
        html("h2", {}, feature.name),
        html("code", { class: "muted" }, feature.path),
        html("span", { class: "muted end" }, `${passedOf(feature.scenarios)} of ${feature.scenarios.length} passed`)),
      feature.description && html("p", { class: "description muted" }, feature.description),
      progress(feature.scenarios)),
    scenarios.map((scenario, i) => [
      scenario.section !== (scenarios[i - 1]?.section ?? "") && html("h3", {}, scenario.section),
      scenarioRow(scenario, isOpen(scenario), page),
    ]),
    requirementsOf(feature));
}

function createSpecsView(documentation, page) {
  const { address } = page;
  const [search, expand] = [byId("spec-search"), byId("expand")];
  const UNCHOSEN = { feature: "", scenario: "", finding: "" };
  const pressStatuses = chips(byId("status-filter"), STATUSES, documentation.scenarios, scenario => scenario.status,
    status => address.go({ ...UNCHOSEN, status }));
  let expanded = documentation.scenarios.length <= MOST_OPEN_AT_FIRST;

  function show(state) {
    const { features, findings } = filterDocumentation(documentation, state);
    setValue(search, state.search);
    pressStatuses(state.status);
    fill(expand, expanded ? "Hide steps" : "Show steps");
    inBatches(byId("trace-findings"), findings, finding => findingCard(finding, page, { tab: "specs" }), 5);
    fill(byId("trace-filtered-out"), filteredOut(documentation.findings.length - findings.length, () => address.go(NO_FILTERS)));
    showIndex(features, state.feature);
    showFeatures(features.filter(({ feature }) => !state.feature || feature.path === state.feature), state.scenario);
  }

  function showIndex(features, chosen) {
    const hadFocus = byId("feature-index").contains(document.activeElement) && document.activeElement.value;
    fill(byId("feature-count"), `${count(features.length, "feature")}, ${count(features.flatMap(match => match.scenarios).length, "scenario")}`);
    const entryOf = inBatches(byId("feature-index"), features, ({ feature }) => indexEntry(feature, feature.path === chosen), 500);
    if (hadFocus) entryOf(features.find(({ feature }) => feature.path === hadFocus))?.focus();
  }

  function indexEntry(feature, pressed) {
    const onclick = () => {
      address.go({ ...UNCHOSEN, feature: pressed ? "" : feature.path });
      bringIntoView(byId("features"));
    };
    return button({ value: feature.path, "aria-pressed": pressed, onclick },
      html("span", { class: "spread" }, feature.name,
        html("span", { class: "muted end" }, `${passedOf(feature.scenarios)}/${feature.scenarios.length}`)),
      progress(feature.scenarios));
  }

  /** @param key a scenario's id, with its spec's path in front where ids repeat */
  function showFeatures(features, key) {
    const wanted = features.flatMap(match => match.scenarios).find(scenario => [scenario.key, scenario.id].includes(key));
    const isOpen = scenario => expanded || scenario === wanted || scenario.status === "failed" || scenario.findings.length > 0;
    const cardOf = inBatches(byId("features"), features, match => featureCard(match, isOpen, page), FEATURES_A_BATCH);
    if (features.length === 0) {
      fill(byId("features"), emptyCard(documentation.features.length > 0 ? "No scenario matches these filters." : "No specs were found."));
    }
    if (wanted && focusIsLost()) {
      const match = features.find(({ scenarios }) => scenarios.includes(wanted));
      const summary = cardOf(match).querySelectorAll("summary")[match.scenarios.indexOf(wanted)];
      summary.focus();
      bringIntoView(summary);
    }
  }

  search.addEventListener("input", () => address.adjust({ ...UNCHOSEN, search: search.value }));
  expand.addEventListener("click", () => {
    expanded = !expanded;
    address.draw();
  });
  return { show, clear: () => address.go(UNCHOSEN) };
}
