// The list of commits, of which only the rows in view exist, and the cards of the selected one.

const ROW_HEIGHT = 36;
const ROWS_DRAWN = 30;
const MOST_TESTS = 200;

function createCommitList({ onSelect, onStep, isSelected }) {
  const [list, rows] = [byId("commits"), byId("commit-rows")];
  let listed = [];

  function row(commit, position) {
    return html("div", {
      id: `commit-${commit.id}`,
      class: "commit",
      role: "option",
      style: `top: ${position * ROW_HEIGHT}px`,
      title: commit.subject,
      "aria-selected": isSelected(commit),
      "aria-posinset": position + 1,
      "aria-setsize": listed.length,
      onclick: () => onSelect(isSelected(commit) ? null : commit),
    },
    pill(commit.phase),
    html("span", { class: "subject" }, commit.subject),
    commit.level && html("span", { class: `pill ${commit.level}`, title: count(commit.findings.length, "finding") }, `▲ ${commit.findings.length}`),
    html("code", { class: "muted" }, shortId(commit.id)));
  }

  function draw() {
    const first = Math.max(0, Math.floor(list.scrollTop / ROW_HEIGHT) - 5);
    fill(rows, listed.slice(first, first + ROWS_DRAWN).map((commit, i) => row(commit, first + i)));
    list.setAttribute("aria-activedescendant", rows.querySelector("[aria-selected=true]")?.id ?? "");
  }

  list.addEventListener("scroll", draw);
  list.addEventListener("keydown", event => {
    const moves = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10, End: Infinity, Home: -Infinity };
    if (!(event.key in moves) || listed.length === 0) return;
    event.preventDefault();
    onStep(listed[Math.max(0, Math.min(listed.length - 1, listed.findIndex(isSelected) + moves[event.key]))]);
  });
  return {
    show(commits, selected) {
      listed = commits;
      rows.style.height = `${listed.length * ROW_HEIGHT}px`;
      const top = listed.indexOf(selected) * ROW_HEIGHT;
      if (top >= 0) list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + ROW_HEIGHT - list.clientHeight));
      draw();
    },
  };
}

function commitCard(commit, onClose) {
  return html("article", { class: "card stack selected-commit", tabindex: -1 },
    html("div", { class: "spread" },
      pill(commit.phase),
      html("h2", {}, commit.subject),
      button({ class: "link end", onclick: onClose }, "Show all findings")),
    html("p", { class: "spread muted" },
      html("code", {}, commit.id),
      html("span", {}, commit.declared ? "phase declared" : "phase inferred from content"),
      commit.feature && html("span", {}, `feature ${commit.feature}`),
      commit.task && html("span", {}, `task ${commit.task}`)));
}

/** What stands under a commit's findings, as it may be long. */
const commitDetails = (commit, page) => [markedLinesSection(commit.lines), commit.cycles.map(cycle => cycleSection(cycle, commit, page))];

function cycleSection(cycle, commit, page) {
  const links = ids => ids.map(id => page.commitLink(id));
  const open = cycle.greens.length === 0;
  return html("section", { class: "card cycle stack" },
    html("div", { class: "spread" },
      html("strong", {}, "Cycle"),
      pill("red"), links(cycle.reds),
      !open && ["→", pill("green"), links(cycle.greens)],
      html("span", { class: "end" }, pill(cycle.proof ?? (open ? "open" : "closed")))),
    testsTable(cycle, new Set(commit.licensedBy)),
    cycle.tests.length > MOST_TESTS && html("p", { class: "muted" }, `All ${number(cycle.tests.length)} tests are in audit.json.`));
}

/** A cycle's tests and, where it was replayed, what each did at the red and at the green. */
function testsTable(cycle, licensing) {
  const runs = groupBy(cycle.runs ?? [], run => run.test);
  const stages = runs.size > 0 ? ["red", "green"] : [];
  const outcome = (run, _, ofStage) => html("div", {},
    pill(["passed", "failed"].includes(run.outcome) ? run.outcome : "warning", words(run.outcome)),
    ofStage.length > 1 && html("code", { class: "muted" }, ` at ${shortId(run.commit)}`),
    run.message && html("pre", {}, run.message));
  const rows = [...new Set([...cycle.tests, ...runs.keys()])].slice(0, MOST_TESTS).map(test => [
    [
      html("code", { title: test }, withoutPackage(test).split(/(?=#)/).map(part => [part, html("wbr", {})])),
      licensing.has(test) && [" ", pill("green", "asked for this commit")],
    ],
    ...stages.map(stage => (runs.get(test) ?? []).filter(run => run.stage === stage).map(outcome)),
  ]);
  return rows.length > 0 && table(["Test", ...stages.map(stage => `At the ${stage}`)], rows, "wide");
}
