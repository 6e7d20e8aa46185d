// The audit view: the picture, the commits and the findings, under one set of filters and one selection.

const WITH_FINDINGS = "with findings";
const NO_FILTERS = { search: "", phase: "", rule: "", level: "", finding: "" };

/** The content of audit.json, with each commit joined to its findings and its cycles. */
function historyOf(audit) {
  const findings = byUrgency(audit.findings).map(finding => ({ ...finding, text: searchTextOf(finding) }));
  const findingsByCommit = groupBy(findings, finding => finding.commit);
  const linesByCommit = groupBy(audit.prove?.lines ?? [], line => line.commit);
  const commits = audit.commits.map((commit, index) => {
    const own = findingsByCommit.get(commit.id) ?? [];
    const text = searchText(commit.id, commit.subject, commit.task, commit.feature);
    own.forEach(finding => { finding.text += `\n${text}`; });
    return { ...commit, index, text: searchText(text, commit.phase, commit.licensedBy), findings: own, level: own[0] && levelOf(own[0]), cycles: [], lines: linesByCommit.get(commit.id) ?? [] };
  });
  const commitsById = new Map(commits.map(commit => [commit.id, commit]));
  for (const cycle of audit.cycles) {
    const text = searchText(cycle.tests, cycle.runs?.map(run => [run.test, run.message]));
    for (const commit of new Set([...cycle.reds, ...cycle.greens].map(id => commitsById.get(id)).filter(Boolean))) {
      commit.cycles.push(cycle);
      commit.text += `\n${text}`;
    }
  }
  return { commits, commitsById, cycles: audit.cycles, findings };
}

/** The commits and the findings that pass a state's filters. */
function filterHistory(history, { search, phase, rule, level, finding: where }) {
  const matches = matcherOf(search);
  const inPhase = commit => !phase || (phase === WITH_FINDINGS ? commit?.level : commit?.phase === phase);
  const findings = new Set(history.findings.filter(finding =>
    isAmong(level, levelOf(finding)) && isAmong(rule, finding.rule) && (!where || where === place(finding.path, finding.line))
    && matches(finding.text) && inPhase(history.commitsById.get(finding.commit))));
  const commits = new Set(history.commits.filter(commit =>
    commit.findings.some(finding => findings.has(finding)) || (!rule && !level && !where && inPhase(commit) && matches(commit.text))));
  return { commits, findings };
}

function options(select, all, groups) {
  fill(select,
    html("option", { value: "" }, all),
    [...groups].filter(([, members]) => members.length > 0)
      .map(([name, members]) => html("option", { value: name }, `${name} (${number(members.length)})`)));
}

function createAuditView(history, page) {
  const { address } = page;
  const fields = { search: byId("audit-search"), phase: byId("phase-filter"), rule: byId("rule-filter") };
  const commitOf = id => id && history.commits.find(commit => commit.id.startsWith(id));
  let selected;
  let listed = new Set();
  let cameFrom;

  const selection = {
    onSelect: commit => address.go({ commit: commit?.id }),
    onStep: commit => address.adjust({ commit: commit.id }),
    isSelected: commit => commit === selected,
    isListed: commit => listed.has(commit),
  };
  const lanes = createLanes(history, selection);
  const list = createCommitList(selection);
  const pressLevels = chips(byId("level-filter"), LEVELS, history.findings, levelOf, level => address.go(filtering({ level })));

  /** A change of filter ends a selection that it hides. */
  function filtering(change) {
    const changes = { ...change, finding: "" };
    return filterHistory(history, { ...address.current(), ...changes }).commits.has(selected) ? changes : { ...changes, commit: "" };
  }

  function show(state) {
    const before = selected;
    const passing = filterHistory(history, state);
    selected = commitOf(state.commit);
    listed = passing.commits;
    Object.entries(fields).forEach(([name, field]) => setValue(field, state[name]));
    pressLevels(state.level);
    showCommits(state.commit);
    const cardOf = showFindings(passing.findings);
    if (selected && selected !== before) {
      if (!byId("commits").matches(":focus-visible")) bringIntoView(byId("selection"));
      if (focusIsLost()) byId("selection").firstChild.focus({ preventScroll: true });
    } else if (before && focusIsLost()) {
      const finding = [cameFrom, ...before.findings].find(one => one?.commit === before.id && passing.findings.has(one));
      (finding ? cardOf(finding) : byId("commits")).focus();
    }
  }

  function showCommits(wanted) {
    const all = count(history.commits.length, "commit");
    fill(byId("commit-count"), listed.size === history.commits.length ? `${all}, oldest first` : `${number(listed.size)} of ${all}`);
    list.show([...listed], selected);
    lanes.show(selected);
    fill(byId("selection"), selected
      ? commitCard(selected, clear)
      : wanted && emptyCard(`Commit ${wanted} is not in this report. A rebase may have given it a new id.`));
    fill(byId("commit-details"), selected && commitDetails(selected, page));
  }

  function showFindings(passing) {
    const all = selected ? selected.findings : history.findings;
    const shown = all.filter(finding => passing.has(finding));
    const cardOf = inBatches(byId("findings"), shown, finding => {
      const card = findingCard(finding, page, { tab: "audit", commit: finding.commit, rule: finding.rule });
      if (!selected) card.addEventListener("click", () => { cameFrom = finding; }, { capture: true });
      return card;
    });
    if (all.length === 0) fill(byId("findings"), emptyCard(whyNoFindings()));
    fill(byId("filtered-out"), filteredOut(all.length - shown.length, () => address.go(NO_FILTERS)));
    return cardOf;
  }

  function whyNoFindings() {
    if (selected) return "No findings in this commit.";
    return history.commits.length > 0 ? "No findings. Select a commit to see its cycle." : "The range holds no commits.";
  }

  function clear() {
    address.go({ commit: "", finding: "" });
  }

  options(fields.phase, "All commits", [
    [WITH_FINDINGS, history.commits.filter(commit => commit.level)],
    ...groupBy(history.commits, commit => commit.phase),
  ]);
  options(fields.rule, "All rules", groupBy(history.findings, finding => finding.rule));
  fields.rule.hidden = history.findings.length === 0;
  byId("picture").hidden = history.commits.length === 0;
  for (const [name, field] of Object.entries(fields)) {
    field.addEventListener("input", () => (name === "search" ? address.adjust : address.go)(filtering({ [name]: field.value })));
  }
  return { show, clear };
}
