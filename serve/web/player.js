// Plays a moment of a recording. The sound comes from the file on this computer: the server keeps none.
import { element, showProblem } from "./dom.js";

const BEFORE_SECONDS = 3;
const AFTER_SECONDS = 1.5;
export const ENDINGS = ".wav,.mp3,.flac,.ogg,.oga,.opus,.m4a";

export const clockTime = (seconds) => `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;

export class Player {
  node = element("audio", { controls: true, hidden: true, ariaLabel: "Recording" });
  #file = null;
  #stopAt = Infinity;

  constructor() {
    this.node.ontimeupdate = () => this.node.currentTime >= this.#stopAt && this.node.pause();
    // After a moment has been played, the controls play on freely.
    this.node.onpause = () => this.node.paused && (this.#stopAt = Infinity);
  }

  /** Null puts the player away. */
  load(file) {
    if (file === this.#file) return;
    URL.revokeObjectURL(this.node.src);
    if (file) this.node.src = URL.createObjectURL(file);
    else this.node.removeAttribute("src");
    this.node.load();
    this.node.hidden = !file;
    this.#file = file;
  }

  /** Plays the words, with a little of what is around them. */
  async play({ start_seconds: start, end_seconds: end }) {
    // Seeking needs the file's header, which a file that was just loaded has not given yet.
    if (!this.node.readyState && !this.node.error) {
      await new Promise((resolve) => (this.node.onloadedmetadata = this.node.onerror = resolve));
    }
    this.node.currentTime = Math.max(0, start - BEFORE_SECONDS);
    this.#stopAt = end + AFTER_SECONDS;
    try {
      await this.node.play();
    } catch (error) {
      if (error.name === "AbortError") return;
      showProblem(`This browser cannot play ${this.#file.name}. Open it in another player, at ${clockTime(start)}.`);
    }
  }
}

/** Asks for files, and passes those chosen to `take`. */
export function chooseRecordings(take, multiple = false) {
  const input = element("input", { type: "file", accept: ENDINGS, multiple });
  input.onchange = () => input.files.length && take([...input.files]);
  input.click();
}

/** Passes files that are dropped on `area` to `take`. Dragged text is left to the browser. */
export function acceptDrops(area, take) {
  const holdsFiles = (event) => event.dataTransfer.types.includes("Files");
  area.addEventListener("dragover", (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    area.classList.add("dropping");
  });
  area.addEventListener("dragleave", () => area.classList.remove("dropping"));
  area.addEventListener("drop", (event) => {
    area.classList.remove("dropping");
    if (!holdsFiles(event)) return;
    event.preventDefault();
    take([...event.dataTransfer.files]);
  });
}
