// The history as a picture: a lane for each phase, oldest commit first, each red joined to its green.
// Only the commits in view are drawn, so the length of the history costs nothing.

const LANES = ["red", "green", "refactor", "other"];
const LANE = { top: 14, height: 34, narrowest: 26, widest: 84, widthForIds: 56, footer: 24 };
const PROOF_GLYPHS = { proved: "✓", refuted: "✕", inconclusive: "?" };

const laneOf = commit => (LANES.includes(commit.phase) || commit.phase === "mixed" ? commit.phase : "other");
const laneY = lane => LANE.top + LANE.height * (0.5 + (lane === "mixed" ? 0.5 : LANES.indexOf(lane)));

/** The lines that join each cycle's commits. One from before the range, or not yet made, lies off the edge. */
function joinsOf({ commits, cycles, commitsById }) {
  const stop = id => {
    const commit = commitsById.get(id);
    return commit ? { index: commit.index, lane: laneOf(commit) } : { index: -1, lane: "red" };
  };
  return cycles.flatMap(cycle => {
    const open = cycle.greens.length === 0;
    const stops = [...new Set([...cycle.reds, ...cycle.greens])].map(stop).sort((a, b) => a.index - b.index);
    if (open) stops.push({ index: commits.length, lane: "red" });
    return stops.slice(1).map((to, i) => ({ from: stops[i], to, open }));
  });
}

function createLanes(history, { onSelect, isSelected, isListed }) {
  const { commits } = history;
  const [scroller, drawing] = [byId("lane-scroller"), byId("lane-drawing")];
  const height = LANE.top + LANES.length * LANE.height + LANE.footer;
  const joins = joinsOf(history);
  const overview = createOverview(commits, share => {
    scroller.scrollLeft = share * scroller.scrollWidth - scroller.clientWidth / 2;
  });
  let step = LANE.narrowest;
  const x = index => (index + 0.5) * step - scroller.scrollLeft;

  /** Along the first lane, and over to the second in the last step. */
  function curve(from, to) {
    const [y1, x2, y2] = [laneY(from.lane), x(to.index), laneY(to.lane)];
    return `M${x(from.index)} ${y1}H${x2 - step}C${x2 - step / 2} ${y1} ${x2 - step / 2} ${y2} ${x2} ${y2}`;
  }

  function node(commit) {
    const lane = laneOf(commit);
    const y = laneY(lane);
    const reach = lane === "mixed" ? 8 + LANE.height / 2 : 8;
    const state = `${isSelected(commit) ? "selected" : ""} ${isListed(commit) ? "" : "dimmed"}`;
    const proof = lane === "green" && commit.cycles.find(cycle => cycle.proof)?.proof;
    return svg("g", { class: `node ${lane} ${state}`, transform: `translate(${x(commit.index)})`, onclick: () => onSelect(commit) },
      svg("title", {}, `${shortId(commit.id)} ${commit.subject} (${commit.phase})`),
      svg("rect", { class: "column", x: -step / 2, y: 4, width: step, height: height - 8, rx: 7 }),
      svg("rect", { class: "dot", x: -8, y: y - reach, width: 16, height: 2 * reach, rx: 8 }),
      proof && svg("text", { class: "glyph", y: y + 3.5 }, PROOF_GLYPHS[proof]),
      commit.level && svg("g", { class: commit.level, transform: `translate(11 ${y - reach - 3})` },
        svg("path", { class: "flag", d: "M0 -9L9 6H-9Z" }),
        svg("text", { class: "glyph", y: 4 }, "!")),
      step >= LANE.widthForIds && svg("text", { class: "id", y: height - 10 }, shortId(commit.id)));
  }

  function draw() {
    const width = scroller.clientWidth;
    step = Math.max(LANE.narrowest, Math.min(LANE.widest, Math.floor(width / commits.length)));
    byId("lane-track").style.width = `${Math.max(width, step * commits.length)}px`;
    const first = Math.max(0, Math.floor(scroller.scrollLeft / step) - 1);
    const visible = commits.slice(first, first + Math.ceil(width / step) + 3);
    const stops = visible.map(commit => ({ index: commit.index, lane: laneOf(commit) }));
    const inView = ({ from, to }) => to.index >= first && from.index < first + visible.length;
    dress(drawing, { width, height }, [
      svg("linearGradient", { id: "red-to-green", gradientUnits: "userSpaceOnUse", x2: 0, y1: laneY("red"), y2: laneY("green") },
        svg("stop", { class: "red", offset: 0.25 }),
        svg("stop", { class: "green", offset: 0.75 })),
      LANES.map(lane => svg("path", { class: `rail ${lane}`, d: `M0 ${laneY(lane)}H${width}` })),
      svg("path", { class: "thread", d: stops.slice(1).map((to, i) => curve(stops[i], to)).join("") }),
      joins.filter(inView).map(join => svg("path", { class: join.open ? "join open" : "join", d: curve(join.from, join.to) })),
      visible.map(node),
    ]);
    overview.frame(scroller.scrollLeft / scroller.scrollWidth, width / scroller.scrollWidth);
  }

  fill(byId("lane-names"), LANES.map(lane => html("div", { class: lane }, lane)));
  scroller.addEventListener("scroll", draw);
  new ResizeObserver(draw).observe(scroller);
  return {
    show(selected) {
      if (!drawing.hasChildNodes()) draw();
      const position = selected && x(selected.index);
      if (selected && (position < step || position > scroller.clientWidth - step)) {
        scroller.scrollLeft += position - scroller.clientWidth / 2;
      }
      draw();
    },
  };
}

/** The whole of a history too long for the picture: the share of each phase, and above it where the findings are. */
function createOverview(commits, onJump) {
  const strip = byId("overview");
  const width = Math.min(commits.length, 240);
  const bins = groupBy(commits, commit => Math.floor(commit.index * width / commits.length));
  const frame = svg("rect", { class: "window", height: 34 });

  function bar([x, members]) {
    const level = LEVELS.find(wanted => members.some(commit => commit.level === wanted));
    const lanes = groupBy(members, laneOf);
    let bottom = 12;
    return [
      level && svg("rect", { class: level, x, y: 2, width: 0.8, height: 7 }),
      ["mixed", ...LANES].filter(lane => lanes.has(lane)).map(lane => {
        const height = 20 * lanes.get(lane).length / members.length;
        bottom += height;
        return svg("rect", { class: `share ${lane}`, x, y: bottom - height, width: 0.8, height });
      }),
    ];
  }

  const jump = event => {
    const box = strip.getBoundingClientRect();
    if (event.buttons === 1) onJump((event.clientX - box.left) / box.width);
  };
  dress(strip, { viewBox: `0 0 ${width} 34`, onpointerdown: jump, onpointermove: jump }, [[...bins].map(bar), frame]);
  return {
    frame(start, share) {
      strip.toggleAttribute("hidden", !(share < 1));
      if (share < 1) dress(frame, { x: start * width, width: share * width }, []);
    },
  };
}
