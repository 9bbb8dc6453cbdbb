
const data = JSON.parse($('data').textContent);
const timeline = new Timeline(choose);
const tree = new CallTree(choose);

function choose(call) {
  tree.choose(call);
  timeline.choose(call);
  showSource(call, data.sources);
}

function show(events) {
  const trace = new Trace(events, data.spine);
  const first = !tree.trace;
  $('summary').textContent = `${trace.calls.length.toLocaleString('en')} calls in ${trace.processes.size} processes, over ${millis(trace.end)}`;
  tree.show(trace);
  timeline.chosen = tree.chosen;
  timeline.show(trace);
  if (first) tree.step(1);
}

if (data.events) {
  show(data.events);
} else {
  document.body.className = 'live';
  new LiveDevice(async () => show((await (await LiveDevice.ask('/trace')).json()).traceEvents));
}
