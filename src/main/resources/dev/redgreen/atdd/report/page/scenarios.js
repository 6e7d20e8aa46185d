// One scenario as a product owner reads it: its steps, and under them the evidence.

/** Quoted values, numbers and placeholders stand out, as they are what an example is about. */
const withValues = text =>
  text.split(/("[^"]*"|<[^<>]+>|\b\d+(?:[.,]\d+)*\b)/).map((part, i) => (i % 2 ? html("var", {}, part) : part));

const gridOf = rows => rows.length > 0 && table(rows[0], rows.slice(1));

const homeOf = scenario => ({ tab: "specs", scenario: scenario.key });

function stepsOf(scenario) {
  if (scenario.steps.length === 0) return scenario.text !== scenario.name && html("p", {}, scenario.text);
  return html("div", { class: "steps" }, scenario.steps.map(step => [
    html("b", {}, step.keyword),
    html("div", {}, html("p", {}, withValues(step.text)), gridOf(step.table), step.docString && html("pre", {}, step.docString)),
  ]));
}

function evidenceOf(scenario, page) {
  const proof = page.proofOf(scenario);
  const commit = phase => scenario[phase] && html("span", {}, pill(phase), " ", page.commitLink(scenario[phase]));
  return html("p", { class: "spread evidence" },
    html("span", {}, "Line ", scenario.line),
    scenario.tests.map(test => html("code", { title: place(test.path, test.line) }, withoutPackage(test.id))),
    commit("red"),
    commit("green"),
    proof && pill(proof, `${proof} by replay`),
    html("span", { class: "end" }, copyLink(homeOf(scenario))));
}

function scenarioBody(scenario, page) {
  return html("div", { class: "stack" },
    stepsOf(scenario),
    scenario.examples.map(({ name, table }) => html("div", { class: "examples" }, html("b", {}, "Examples", name && `: ${name}`), gridOf(table))),
    scenario.failure && html("pre", { class: "failure" }, scenario.failure),
    evidenceOf(scenario, page),
    // The failure above says all that its finding does.
    scenario.findings.filter(finding => finding.rule !== "scenario-failed").map(finding => findingCard(finding, page, homeOf(scenario))));
}

/** The body is made when it is first opened, since a large suite has thousands. */
function scenarioRow(scenario, open, page) {
  const complete = () => row.open && row.children.length === 1 && row.append(scenarioBody(scenario, page));
  const row = html("details", { class: "scenario", open: open ? "" : null, ontoggle: () => complete() },
    html("summary", { class: "stop", onclick: () => page.address.note({ scenario: row.open ? "" : scenario.key }) },
      html("span", { class: "spread" }, html("strong", {}, scenario.name), html("span", { class: "muted end" }, scenario.tags.join(" "))),
      scenario.reviewed && scenario.tests.length === 0 ? pill("pending", "by review") : pill(scenario.status)));
  complete();
  return row;
}
