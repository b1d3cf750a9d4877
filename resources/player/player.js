"use strict";
// A step is [its number, focus x, focus y, slot, piece, slot, piece, ...]: see export/web_page.py.
const byId = (id) => document.getElementById(id);
const { size: [width, height], texts, panes, pieces, steps, chains } = JSON.parse(byId("data").textContent);
const last = steps.length - 1;
const SMALLEST_SCALE = 0.42; // below this the numbers cannot be read, and a close-up is added
const CLOSE_UP_SCALE = 0.72;
const SWIPE = 40;
const PLAY_MS = 1600;

const clamp = (value, least, most) => Math.min(Math.max(value, least), most);
const group = (parent) => parent.appendChild(document.createElementNS(parent.namespaceURI, "g"));

const slots = texts.map(byId);
for (const [x, y, count] of panes) {
  const pane = group(byId("figure"));
  pane.setAttribute("transform", `translate(${x} ${y})`);
  for (let made = 0; made < count; made++) slots.push(group(pane));
}

// For each step, its changes as [slot, piece before, piece after].
const state = slots.map(() => 0);
const changes = steps.map((step) => {
  const own = [];
  for (let i = 3; i < step.length; i += 2) {
    own.push([step[i], state[step[i]], step[i + 1]]);
    state[step[i]] = step[i + 1];
  }
  return own;
});

const chainButtons = chains.map(([step, piece]) => {
  const button = byId("chains").appendChild(document.createElement("button"));
  button.innerHTML = pieces[piece];
  button.onclick = () => seek(step);
  return button;
});

let position = -1;
let focusPoint = [0, 0];
let timer = 0;

function show(wanted) {
  const target = clamp(wanted, 0, last);
  const pending = new Map();
  while (position < target) for (const [slot, , after] of changes[++position]) pending.set(slot, after);
  while (position > target) for (const [slot, before] of changes[position--]) pending.set(slot, before);
  for (const [slot, piece] of pending) slots[slot].innerHTML = pieces[piece];

  byId("slider").value = position;
  byId("count").textContent = `${steps[position][0]} / ${steps[last][0]}`;
  byId("narration").scrollTop = 0;
  for (const id of ["previous", "previous-chain"]) byId(id).setAttribute("aria-disabled", position === 0);
  for (const id of ["next", "next-chain"]) byId(id).setAttribute("aria-disabled", position === last);
  const latest = chainBefore(position + 1);
  chainButtons.forEach((button, index) => {
    button.classList.toggle("later", chains[index][0] > position);
    if (chains[index][0] !== latest) return button.removeAttribute("aria-current");
    button.setAttribute("aria-current", "step");
    button.scrollIntoView({ block: "nearest" });
  });
  magnify(steps[position].slice(1, 3));
}

function chainBefore(at) {
  return chains.reduce((found, [step]) => (step < at ? step : found), -1);
}

function chainAfter(at) {
  return (chains.find(([step]) => step > at) || [last])[0];
}

function pause() {
  clearInterval(timer);
  timer = 0;
  byId("play").setAttribute("aria-pressed", false);
}

function seek(wanted) {
  pause();
  show(wanted);
}

function togglePlay() {
  if (timer) return pause();
  const advance = () => {
    show(position + 1);
    if (position === last) pause();
  };
  byId("play").setAttribute("aria-pressed", true);
  timer = setInterval(advance, PLAY_MS);
  if (position === last) show(0);
  else advance();
}

function magnify(point) {
  focusPoint = point;
  const view = byId("close").getBoundingClientRect();
  const [across, down] = [view.width / CLOSE_UP_SCALE, view.height / CLOSE_UP_SCALE];
  const start = (middle, seen, all) => (seen > all ? (all - seen) / 2 : clamp(middle - seen / 2, 0, all - seen));
  const lens = { x: start(point[0], across, width), y: start(point[1], down, height), width: across, height: down };
  byId("close").setAttribute("viewBox", Object.values(lens).join(" "));
  for (const [name, value] of Object.entries(lens)) byId("lens").setAttribute(name, value);
}

function arrange() {
  const stage = byId("stage");
  const { clientWidth: across, clientHeight: down } = stage;
  const scale = Math.min(across / width, down / height);
  const beside = across > 1.5 * down;
  const overview = beside ? Math.min(width * scale, across / 2) : Math.min(height * scale, down * 0.55);
  stage.classList.toggle("close-up", scale < SMALLEST_SCALE);
  stage.classList.toggle("beside", beside);
  stage.style.setProperty("--overview", `${overview}px`);
  magnify(focusPoint);
}

const moves = {
  "previous": () => seek(position - 1),
  "next": () => seek(position + 1),
  "previous-chain": () => seek(chainBefore(position)),
  "next-chain": () => seek(chainAfter(position)),
  "play": togglePlay,
};
const keys = {
  ArrowLeft: moves.previous, PageUp: moves.previous, ArrowRight: moves.next, PageDown: moves.next,
  ArrowUp: moves["previous-chain"], ArrowDown: moves["next-chain"],
  Home: () => seek(0), End: () => seek(last), " ": togglePlay,
};
for (const [id, move] of Object.entries(moves)) byId(id).onclick = move;
byId("slider").max = last;
byId("slider").oninput = (event) => seek(Number(event.target.value));

addEventListener("keydown", (event) => {
  const pressesButton = event.key === " " && event.target.tagName === "BUTTON";
  if (!keys[event.key] || pressesButton || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  keys[event.key]();
});

byId("whole").onclick = ({ clientX, clientY }) => {
  const point = new DOMPoint(clientX, clientY).matrixTransform(byId("whole").getScreenCTM().inverse());
  magnify([point.x, point.y]);
};

// A swipe steps, unless it is part of a pinch or moves a page that has been zoomed.
const isZoomed = () => Boolean(window.visualViewport) && visualViewport.scale > 1.05;
window.visualViewport?.addEventListener("resize", () => byId("stage").classList.toggle("zoomed", isZoomed()));
let touched = null;
for (const area of [byId("stage"), byId("narration")]) {
  area.addEventListener("touchstart", ({ touches }) => {
    touched = touches.length === 1 && !isZoomed() ? [touches[0].clientX, touches[0].clientY] : null;
  }, { passive: true });
  area.addEventListener("touchend", ({ changedTouches: [end] }) => {
    if (!touched) return;
    const [across, down] = [end.clientX - touched[0], end.clientY - touched[1]];
    if (Math.abs(across) > Math.max(SWIPE, 2 * Math.abs(down))) seek(position - Math.sign(across));
  });
}

// A link that ends in #12 opens at step 12.
function followLink() {
  seek(steps.findIndex(([number]) => number >= Number(location.hash.slice(1))));
}
addEventListener("hashchange", followLink);

byId("whole").setAttribute("viewBox", `0 0 ${width} ${height}`);
new ResizeObserver(arrange).observe(byId("stage"));
arrange();
followLink();
byId("constraints").parentNode.hidden = !byId("constraints").children.length;
