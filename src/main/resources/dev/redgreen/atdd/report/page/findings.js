// A finding as a card, and the view of all waivers.

const LEVELS = ["error", "warning", "waived", "note"];
const MOST_TOKEN_PAIRS = 250_000;

const levelOf = finding => (finding.waived ? "waived" : finding.level);
const byUrgency = findings =>
  [...findings].sort((a, b) => LEVELS.indexOf(levelOf(a)) - LEVELS.indexOf(levelOf(b)));

const searchTextOf = finding => searchText(
  finding.rule, finding.level, place(finding.path, finding.line), finding.test, finding.message, finding.before, finding.after,
  Object.values(finding.waiver ?? {}));

/** Says that the filters hide findings, so that nobody takes a part for the whole. */
const filteredOut = (hidden, onClear) => hidden > 0 && html("p", { class: "muted" },
  `The filters hide ${count(hidden, "finding")}. `, button({ class: "link", onclick: onClear }, "Clear the filters"));

/**
 * @param page gives each rule's description, and a link to a commit
 * @param home the state of the page in which the finding is shown, to which its link adds its place
 */
function findingCard(finding, page, home) {
  const level = levelOf(finding);
  return html("article", { class: `card finding stop ${level}`, tabindex: -1 },
    html("div", { class: "spread" },
      pill(level, finding.waived ? `waived ${finding.level}` : level),
      html("h3", { title: page.rules[finding.rule] }, finding.rule),
      finding.commit && html("span", { class: "end" }, page.commitLink(finding.commit, { withSubject: true }))),
    html("p", { class: "spread muted" },
      finding.path && html("code", {}, place(finding.path, finding.line)),
      finding.test && html("code", {}, withoutPackage(finding.test)),
      html("span", { class: "end" }, copyLink({ ...home, finding: place(finding.path, finding.line) }))),
    finding.waiver && excuse(finding.waiver),
    (finding.before || finding.after) && diff(finding.before ?? "", finding.after ?? ""),
    html("div", { class: "message" }, finding.message.split("\n").map(paragraph => html("p", {}, paragraph))));
}

function excuse({ reason, approvedBy, origin }) {
  const where = /^[0-9a-f]{40}$/.test(origin) ? `commit ${shortId(origin)}` : origin;
  return html("p", { class: "excuse" },
    html("strong", {}, `“${reason}”`), ` Waived in ${where}`, approvedBy && `, approved by ${approvedBy}`, ".");
}

/** The code before and after, with the words that differ marked. */
function diff(before, after) {
  const [old, now] = [before, after].map(code => code.match(/[\p{L}\p{N}_]+|\s+|./gsu) ?? []);
  const [kept, keptNow] = sharedTokens(old, now);
  const side = (name, tone, tokens, shared) => tokens.length > 0 && html("div", { class: tone },
    html("span", {}, name),
    html("pre", {}, shared.size === 0 ? tokens.join("") : marked(tokens, shared)));
  return html("div", { class: "diff" }, side("before", "red", old, kept), side("after", "green", now, keptNow));
}

/** For each list, the positions of their longest common subsequence. Very long code is not compared. */
function sharedTokens(old, now) {
  const shared = [new Set(), new Set()];
  if (old.length * now.length > MOST_TOKEN_PAIRS) return shared;
  const longest = Array.from({ length: old.length + 1 }, () => new Uint16Array(now.length + 1));
  old.forEach((token, i) => now.forEach((other, j) => {
    longest[i + 1][j + 1] = token === other ? longest[i][j] + 1 : Math.max(longest[i][j + 1], longest[i + 1][j]);
  }));
  for (let i = old.length, j = now.length; i > 0 && j > 0;) {
    if (old[i - 1] === now[j - 1]) {
      shared[0].add(--i);
      shared[1].add(--j);
    } else if (longest[i - 1][j] >= longest[i][j - 1]) {
      i--;
    } else {
      j--;
    }
  }
  return shared;
}

function marked(tokens, shared) {
  const runs = [];
  tokens.forEach((token, i) => {
    if (i === 0 || shared.has(i) !== shared.has(i - 1)) runs.push({ changed: !shared.has(i), text: "" });
    runs.at(-1).text += token;
  });
  return runs.map(({ changed, text }) => (changed ? html("mark", {}, text) : text));
}

function createWaiversView(waived, page) {
  return {
    show({ rule, finding: where }) {
      const shown = waived.filter(finding => !where || (finding.rule === rule && where === place(finding.path, finding.line)));
      inBatches(byId("waivers"), shown, finding => findingCard(finding, page, { tab: "waivers", rule: finding.rule }));
      fill(byId("waivers-filtered-out"), filteredOut(waived.length - shown.length, () => page.address.go(NO_FILTERS)));
    },
  };
}
