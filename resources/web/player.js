// Plays the pictures that GroverScope drew. It holds no physics: a reel is a list of finished frames.
"use strict";

const byId = (id) => document.getElementById(id);
const [time, slider, says] = ["time", "slider", "says"].map(byId);

const slides = [...document.querySelectorAll("section")].map((section) => ({
  section,
  panes: [...section.querySelectorAll("figure > svg")],
  values: [...section.querySelectorAll(".value")],
  reels: [],
  take: Number(section.dataset.opening),
  // On the reel's clock. It outlasts a shorter run, so that the slider can go there and back.
  position: null,
}));

let slide = slides[0];
let reel = null;
let playing = null;

// ---- Reels

async function unpack(base64) {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const json = new Response(bytes).body.pipeThrough(new DecompressionStream("gzip"));
  return new Response(json).json();
}

async function load() {
  const [wanted, take] = [slide, slide.take];
  wanted.reels[take] ??= unpack(wanted.values[take].nextElementSibling.textContent);
  const loaded = await wanted.reels[take];
  if (wanted === slide && take === slide.take) {
    reel = loaded;
    slide.position ??= reel.opening;
    showSlide();
  }
}

const lastPosition = () => reel.frames.at(-1).at;
const frameIndex = () => Math.max(0, reel.frames.findLastIndex((frame) => frame.at <= slide.position));

// ---- Showing

function showSlide() {
  for (const other of slides) {
    other.section.hidden = other !== slide;
    // A gradient in a hidden picture would stand in for its twin in this one, and paint nothing.
    other.panes.forEach((pane) => clear(pane));
  }
  const number = slides.indexOf(slide);
  byId("slides").hidden = slides.length < 2;
  byId("count").textContent = `${number + 1} of ${slides.length}`;
  byId("previous").setAttribute("aria-disabled", number === 0);
  byId("next").setAttribute("aria-disabled", number === slides.length - 1);

  slide.section.querySelector(".quest").innerHTML = reel.quest;
  const moves = reel.frames.length > 1;
  const varies = slide.values.length > 1;
  byId("controls").hidden = !moves && !varies;
  byId("transport").hidden = says.hidden = !moves;
  byId("best").hidden = reel.rests.length === 0;
  byId("best").textContent = reel.restName.replace(/^the (.)(\S*).*/, (all, first, rest) => first.toUpperCase() + rest);
  byId("choice").hidden = !varies;
  copyChildren(slide.section.querySelector(".setting"), byId("setting"));
  copyChildren(slide.values[slide.take], byId("value"));
  slider.max = slide.values.length - 1;
  slider.value = slide.take;
  slider.setAttribute("aria-valuetext", byId("value").textContent);
  time.max = reel.frames.length - 1;
  showFrame();
}

function showFrame() {
  const index = frameIndex();
  const frame = reel.frames[index];
  slide.panes.forEach((pane, i) => {
    if (getComputedStyle(pane).display === "none") {
      clear(pane);
    } else if (pane.shown !== frame) {
      let at = 0;
      const [description, ...elements] = frame.panes[i].map((step) => reel.strings[(at += step)]);
      pane.setAttribute("aria-label", description);
      pane.innerHTML = elements.join("");
      pane.shown = frame;
    }
  });
  time.value = index;
  time.setAttribute("aria-valuetext", frame.says);
  says.textContent = frame.says;
}

function clear(pane) {
  pane.replaceChildren();
  pane.shown = null;
}

function copyChildren(from, to) {
  to.replaceChildren(...from.cloneNode(true).childNodes);
}

// ---- Actions

function goTo(position) {
  pause();
  slide.position = position;
  showFrame();
}

const nextRest = () => reel.rests.find((at) => at > slide.position);

/** Of a run, to the end of the next oracle or diffusion. */
function step(direction) {
  const now = reel.frames[frameIndex()].at;
  const stops = reel.frames.filter((frame) => frame.stop).map((frame) => frame.at);
  const next = direction > 0 ? stops.find((at) => at > now) : stops.findLast((at) => at < now);
  goTo(next ?? now);
}

/** It stops at the best step or an echo, and goes on from there when asked again. */
function play() {
  if (reel.frames.length < 2) {
    return;
  }
  if (slide.position >= lastPosition() || (!slide.played && reel.rests.includes(slide.position))) {
    slide.position = 0;
  }
  slide.played = true;
  let before = null;
  const tick = (now) => {
    const end = nextRest() ?? lastPosition();
    const seconds = Math.min(0.25, (now - (before ?? now)) / 1000);
    before = now;
    slide.position = Math.min(end, slide.position + (seconds * lastPosition()) / (reel.seconds || 1));
    setPlaying(slide.position < end ? requestAnimationFrame(tick) : null);
    showFrame();
  };
  setPlaying(requestAnimationFrame(tick));
}

function pause() {
  cancelAnimationFrame(playing);
  setPlaying(null);
}

function setPlaying(request) {
  playing = request;
  byId("play").classList.toggle("playing", request !== null);
  byId("play").setAttribute("aria-label", request === null ? "Play" : "Pause");
  says.setAttribute("aria-live", request === null ? "polite" : "off");
}

function chooseTake(take) {
  slide.take = Math.max(0, Math.min(slide.values.length - 1, take));
  load();
}

function turnSlide(direction) {
  const next = slides[slides.indexOf(slide) + direction];
  if (next) {
    pause();
    slide = next;
    scrollTo(0, 0);
    load();
  }
}

const actions = {
  play: () => (playing === null ? play() : pause()),
  back: () => step(-1),
  forward: () => step(1),
  best: () => goTo(nextRest() ?? reel.rests.at(-1) ?? slide.position),
  previous: () => turnSlide(-1),
  next: () => turnSlide(1),
};

const keys = {
  " ": actions.play,
  ArrowLeft: actions.back,
  ArrowRight: actions.forward,
  Home: () => goTo(0),
  End: () => goTo(lastPosition()),
  b: actions.best,
  "-": () => chooseTake(slide.take - 1),
  "+": () => chooseTake(slide.take + 1),
  "=": () => chooseTake(slide.take + 1),
  // A clicker sends these: it turns the slides of a deck, and steps a page that has only one.
  PageUp: slides.length > 1 ? actions.previous : actions.back,
  PageDown: slides.length > 1 ? actions.next : actions.forward,
};

function onKey(event) {
  const action = keys[event.key] ?? keys[event.key.toLowerCase()];
  const ownKey =
    (event.key === " " && event.target.tagName === "BUTTON") ||
    (event.target === slider && /^(Arrow|Home|End)/.test(event.key));
  if (action && !ownKey && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    action();
  }
}

load().then(() => {
  byId("still").hidden = true;
  for (const [id, action] of Object.entries(actions)) {
    byId(id).addEventListener("click", action);
  }
  time.addEventListener("input", () => goTo(reel.frames[time.value].at));
  slider.addEventListener("input", () => chooseTake(Number(slider.value)));
  addEventListener("keydown", onKey);
  addEventListener("resize", showFrame);
});
