// After prove: the lines that a commit wrote, each marked by what the tests make of it.

const MARKS = {
  needed: ["passed", "needed by its red"],
  pinned: ["note", "pinned by another test"],
  unpinned: ["warning", "run but unpinned"],
  run: ["other", "run, no mutant"],
  "partly-run": ["error", "partly run"],
  "never-run": ["error", "never run"],
};
const MOST_MARKED_LINES = 1000;

function markedLinesSection(lines) {
  if (lines.length === 0) return null;
  const byMark = groupBy(lines, line => line.mark);
  const files = groupBy(lines.slice(0, MOST_MARKED_LINES), line => line.path);
  return html("section", { class: "card stack marked" },
    html("div", { class: "spread" },
      html("strong", {}, "Its lines at the head"),
      Object.entries(MARKS).filter(([mark]) => byMark.has(mark))
        .map(([mark, [tone, label]]) => pill(tone, `${number(byMark.get(mark).length)} ${label}`))),
    [...files].map(([path, own]) => html("div", { class: "marked-file" }, html("p", {}, html("code", {}, path)), own.map(markedLine))),
    lines.length > MOST_MARKED_LINES && html("p", { class: "muted" }, `All ${number(lines.length)} lines are in audit.json.`));
}

function markedLine({ line, text, mark }, index, lines) {
  const [tone, label] = MARKS[mark] ?? ["context muted", ""];
  const afterGap = index > 0 && lines[index - 1].line !== line - 1;
  return html("div", { class: `marked-line ${tone}${afterGap ? " after-gap" : ""}` },
    html("code", { class: "muted" }, line),
    html("pre", {}, text),
    html("span", {}, label));
}
