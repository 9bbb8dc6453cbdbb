
const JAVA_TOKEN = new RegExp([
  /(^\s*(?:\/\*|\*).*|\/\/.*)/, /("(?:\\.|[^"\\])*")/,
  /\b(abstract|boolean|case|catch|class|else|extends|final|finally|for|if|implements|import|instanceof|int|interface|long|new|null|package|private|protected|public|record|return|static|switch|synchronized|this|throws?|try|void|while)\b/,
].map(part => part.source).join('|'));

/** Shows the file that a call is in, at the call's first line, with a link to AOSP's. */
function showSource(call, sources) {
  const type = call.name.split(/[#$]/)[0];
  const source = Object.hasOwn(sources, type) ? sources[type] : undefined;
  $('source-path').textContent = type.split('.').pop() + '.java';
  $('source-path').title = source?.path ?? '';
  $('aosp').textContent = source?.aospUrl ? `AOSP: ${source.aospPath.split('/').pop()} ↗` : '';
  $('aosp').href = source?.aospUrl ?? '';
  if (!source) {
    $('source').replaceChildren(`  ${type} is not part of bootdroid.`);
    return;
  }
  const lines = source.text.split('\n').map(text => make('div', 'line', ...text.split(JAVA_TOKEN).map(
    (piece, i) => piece && i % 4 ? make('span', ['comment', 'string', 'keyword'][i % 4 - 1], piece) : piece ?? '')));
  $('source').replaceChildren(...lines);
  const line = lines[call.line - 1];
  line?.classList.add('chosen');
  $('source').scrollTop = line ? line.offsetTop - lines[0].offsetTop - 95 : 0;
}
