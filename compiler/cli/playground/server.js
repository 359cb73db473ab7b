// Talks to the server in `src/commands/playground`, and declares what passes between the two.

/**
 * @typedef {object} Setup
 * @property {string[]} allAnalyses
 * @property {string[]} analyses
 * @property {string | null} main
 * @property {Record<string, Record<string, string>>} lessons By folder, the text of each file.
 *
 * @typedef {{ name: string, text: string | null, version: string | null }} FileOnDisk
 * @typedef {{ key: string, folder: string, files: FileOnDisk[] }} Workspace
 *
 * @typedef {{ analyses: string[], saturation: string | null, textbook: boolean }} Options
 * @typedef {Options & { files: { name: string, text: string }[], main: string | null }} Program
 * @typedef {{ task: "analyze" | "compare" } | { task: "run", arguments: string[], input: string }} Task
 *
 * @typedef {{ file: string, line: number, from: number, to: number, text: string }} Label
 * @typedef {{ severity: "error" | "warning", title: string, hint: string | null, labels: Label[] }} Problem
 *
 * @typedef {object} Build As `skipflow compare --json` prints it.
 * @property {string} name
 * @property {string} [stopped] If it is there, the figures are not.
 * @property {number} bytes
 * @property {Record<string, number>} metrics
 * @property {string | null} baseline
 * @property {Record<string, Record<string, number | null>>} change_percent
 *
 * @typedef {object} JobEvent Each has just one of these.
 * @property {Problem[]} [problems]
 * @property {string} [explorer] The explorer's data.
 * @property {import("../../report/page/data.js").SizeNode} [sizes]
 * @property {string} [out]
 * @property {string} [err]
 * @property {number} [exit]
 * @property {{ target: string, variants: Build[], baselines: Build[] }} [comparison]
 * @property {string} [stopped] Why the job did not finish.
 * @property {true} [ended] The last event of a job, unless that is `stopped`.
 */

const SERVER_IS_GONE = "The playground does not answer. Start it again, and open the address that it prints.";

/**
 * The first part of this script's own path is the token, and so it is of every address made here.
 * @param {string} name
 */
export function addressOf(name) {
  return new URL(`../../${name}`, import.meta.url).href;
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/**
 * Throws an error whose message is for the user.
 * @param {string} name
 * @param {object} [body]
 * @param {AbortSignal} [signal]
 */
async function request(name, body, signal) {
  const sending = body && { method: "POST", body: JSON.stringify(body) };
  const response = await fetch(addressOf(name), { ...sending, signal }).catch(() => {
    throw new Error(SERVER_IS_GONE);
  });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

/** @returns {Promise<Setup>} */
export async function fetchSetup() {
  return (await request("setup")).json();
}

/** @returns {Promise<Workspace>} */
export async function fetchWorkspace() {
  return (await request("files")).json();
}

/**
 * Gives the file's new version.
 * @param {{ name: string, text: string, version?: string | null, copy?: boolean }} file
 * @returns {Promise<string>}
 */
export async function saveFile(file) {
  return (await (await request("save", file)).json()).version;
}

/** Does one job at a time. A new job hangs up on the one before it, whose worker the server then kills. */
export class Jobs {
  #current = new AbortController();

  stop() {
    this.#current.abort();
  }

  /**
   * Gives the job's events as they come, and none once it is stale.
   * @param {Program & Task} job
   * @returns {AsyncGenerator<JobEvent>}
   */
  async *start(job) {
    this.stop();
    const { signal } = (this.#current = new AbortController());
    try {
      const reader = (await request("job", job, signal)).body?.pipeThrough(new TextDecoderStream()).getReader();
      let unfinished = "";
      for (let chunk; (chunk = (await reader?.read())?.value) !== undefined;) {
        const lines = chunk.split("\n");
        lines[0] = unfinished + lines[0];
        unfinished = lines.pop() ?? "";
        for (const line of lines) {
          const event = JSON.parse(line);
          if (signal.aborted || event.ended) return;
          yield event;
          if (event.stopped) return;
        }
      }
      throw new Error(SERVER_IS_GONE);
    } catch (error) {
      if (!signal.aborted) yield { stopped: messageOf(error) };
    }
  }
}
