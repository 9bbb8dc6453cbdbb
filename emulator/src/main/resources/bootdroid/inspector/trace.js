'use strict';

const $ = id => document.getElementById(id);

/** Makes an element. Its children are elements or text, and never markup. */
function make(tag, className, ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

const millis = micros => (micros / 1000).toFixed(micros < 10000 ? 2 : 0) + ' ms';

/** Chrome's trace events as processes, threads and trees of calls. */
class Trace {
  constructor(events, spineText) {
    this.processes = new Map();
    this.calls = [];
    const flows = new Map();
    for (const event of events) {
      if (event?.ph === 'M' && event.name === 'process_name') {
        this.process(event.pid).name = String(event.args?.name);
      } else if (event?.ph === 'M' && event.name === 'thread_name') {
        this.thread(event).name = String(event.args?.name);
      } else if (event?.ph === 'X') {
        const thread = this.thread(event);
        this.calls.push({
          name: String(event.name), start: event.ts, end: event.ts + event.dur, thread,
          line: event.args?.line, unfinished: event.args?.unfinished, children: [],
          key: `${event.pid} ${event.tid} ${event.ts} ${event.name}`,
        });
      } else if (event?.ph === 's' || event?.ph === 'f') {
        const end = {thread: this.thread(event), time: event.ts};
        flows.set(event.id, {...flows.get(event.id), kind: event.cat, [event.ph]: end});
      }
    }
    this.flows = [...flows.values()].filter(flow => flow.s && flow.f);
    this.nest();
    this.end = this.calls.reduce((end, call) => Math.max(end, call.end), 1);
    this.spine = this.findSpine(spineText);
  }

  process(pid) {
    if (!this.processes.has(pid)) this.processes.set(pid, {pid, name: `pid ${pid}`, threads: new Map()});
    return this.processes.get(pid);
  }

  thread({pid, tid}) {
    const process = this.process(pid);
    if (!process.threads.has(tid)) {
      process.threads.set(tid, {process, name: `tid ${tid}`, key: `${pid} ${tid}`, children: [], open: []});
    }
    return process.threads.get(tid);
  }

  /** The threads that have run anything, in the order they began. */
  threads() {
    return [...this.processes.values()]
      .map(process => [...process.threads.values()].filter(thread => thread.children.length))
      .map(threads => threads.sort((a, b) => a.children[0].start - b.children[0].start))
      .filter(threads => threads.length)
      .sort((a, b) => a[0].children[0].start - b[0].children[0].start)
      .flat();
  }

  nest() {
    this.calls.sort((a, b) => a.start - b.start || b.end - a.end);
    for (const call of this.calls) {
      const open = call.thread.open;
      while (open.length && open.at(-1).end < call.start) open.pop();
      call.parent = open.at(-1) ?? call.thread;
      call.depth = open.length;
      call.thread.rows = Math.max(call.thread.rows ?? 0, call.depth + 1);
      call.parent.children.push(call);
      open.push(call);
    }
  }

  /** For each line of the spine, the next call of that name inside its caller, or in its process. */
  findSpine(text) {
    const spine = [];
    const callers = [];
    let place = '';
    const isInPlace = ({thread: {process}}) =>
      place === 'app' ? process.name.includes('.') && process.name !== 'com.android.systemui' : process.name === place;
    const isInside = (call, outer) => call && (call.parent === outer || isInside(call.parent, outer));
    const lines = text.split('\n').filter(line => line && line[0] !== '#');
    for (const [index, line] of lines.entries()) {
      if (line[0] === '[') {
        place = line.slice(1, -1);
        continue;
      }
      const depth = line.search(/\S/) / 2;
      const named = this.calls.filter(call => call.name === line.trim() && !call.onSpine && isInPlace(call));
      const call = named.find(each => depth > 0 && isInside(each, callers[depth - 1]))
        ?? this.likeliest(named, lines.slice(index + 1), spine.at(-1));
      callers[depth] = call;
      if (call) {
        call.onSpine = true;
        spine.push(call);
      }
    }
    return spine;
  }

  /**
   * SystemUI's start makes many of the same calls as Home's, and first. Home's has the most of the calls that the
   * spine lists below it, and was not over when the step before it began.
   */
  likeliest(calls, following, before) {
    const end = following.findIndex(line => line[0] !== ' ');
    const below = following.slice(0, end < 0 ? undefined : end).map(line => line.trim());
    const has = (call, name) => call.children.some(child => child.name === name || has(child, name));
    const score = call => 2 * below.filter(name => has(call, name)).length + (call.end >= (before?.start ?? 0));
    return calls.reduce((best, call) => score(call) > score(best) ? call : best, calls[0]);
  }
}
