// The verdict on the whole build, over the audit and every module's trace.

function showVerdict(audit, traces, scenarios) {
  const verdicts = [audit, ...traces].filter(Boolean).map(part => part.verdict);
  const total = name => verdicts.reduce((sum, verdict) => sum + verdict[name], 0);
  const failing = scenarios.filter(scenario => scenario.status === "failed").length;
  const [tone, seal, headline] = outcomeOf(verdicts.every(verdict => verdict.passed), total, failing);
  const figure = (value, name, colour) =>
    html("div", { class: value && colour ? colour : "plain" }, html("dt", {}, name), html("dd", {}, value));
  const counted = (value, noun, colour) => figure(value && number(value), value === 1 ? noun : `${noun}s`, colour);
  const share = (part, whole, name) => figure(`${number(part)}/${number(whole)}`, name, part === whole && "passed");
  const replayed = audit?.cycles.filter(cycle => cycle.proof) ?? [];
  const { coverage, mutants } = audit?.prove ?? {};

  byId("verdict").classList.add(tone);
  fill(byId("verdict"),
    html("span", { class: "seal", "aria-hidden": true }, seal),
    html("div", {}, html("h1", {}, headline), html("p", { class: "muted" }, audit ? rangeOf(audit) : "No audit ran in this build.")),
    html("dl", { class: "figures" },
      counted(total("errors"), "error", "error"),
      counted(total("warnings"), "warning", "warning"),
      total("waived") > 0 && figure(number(total("waived")), "waived", "waived"),
      audit && counted(audit.cycles.length, "cycle"),
      replayed.length > 0 && share(replayed.filter(cycle => cycle.proof === "proved").length, replayed.length, "proved"),
      coverage?.lines > 0 && share(coverage.run, coverage.lines, "new lines run"),
      mutants?.caught + mutants?.survived > 0 && share(mutants.caught, mutants.caught + mutants.survived, "mutants caught"),
      scenarios.length > 0 && share(passedOf(scenarios), scenarios.length, "scenarios pass")));
  return headline;
}

function outcomeOf(passed, total, failingScenarios) {
  if (!passed) return ["failed", "✕", "Failed"];
  if (failingScenarios > 0) return ["failed", "✕", `${count(failingScenarios, "scenario")} failed`];
  if (total("errors") > 0) return ["warning", "!", "Passed, as atdd.failOn is never"];
  if (total("waived") > 0) return ["passed", "✓", "Passed with waivers"];
  return ["passed", "✓", total("warnings") > 0 ? "Passed with warnings" : "Passed"];
}

function rangeOf({ range, commits }) {
  return [
    html("code", {}, range.base ? `${shortId(range.base)}..${shortId(range.head)}` : shortId(range.head)),
    ` · ${count(commits.length, "commit")} · ${range.description}`,
  ];
}
