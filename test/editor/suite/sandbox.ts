import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { open, replace, writeFiles } from '../support/files';
import { expectText, runFromPalette, side } from '../support/workbench';

function pageThatCallsOut(origin) {
  const run = `document.getElementById('state').textContent = 'ran'; fetch('${origin}/script')`;
  return `
    <p id="state">first draft</p>
    <a id="link" href="${origin}/link" ping="${origin}/ping">link</a>
    <form action="${origin}/form"><input name="removeAttribute" size="1"><button id="submit">send</button></form>
    <svg width="40" height="20"><a id="svg-link" href="${origin}/svg-link">
      <set attributeName="href" to="${origin}/set"/><rect width="40" height="20"/></a></svg>
    <script>${run}</script><script src="${origin}/script.js"></script>
    <img name="querySelectorAll" src="${origin}/image" srcset="${origin}/srcset 1x" onerror="${run}">
    <meta http-equiv="refresh" content="0; url=${origin}/refresh">
    <base href="${origin}/base/"><img src="relative">
    <link rel="stylesheet" href="${origin}/link.css"><link rel="prefetch" href="${origin}/prefetch">
    <link rel="preconnect" href="${origin}">
    <style>
      @import url(${origin}/import.css);
      @font-face { font-family: far; src: url(${origin}/font) }
      p { font-family: far; background: url(${origin}/background) }
    </style>
    <iframe src="${origin}/frame"></iframe>
    <iframe srcdoc="<link rel=preconnect href='${origin}'><script>parent.${run}</script>"></iframe>
    <object data="${origin}/object"></object><embed src="${origin}/embed">
    <video src="${origin}/video" poster="${origin}/poster" autoplay></video>
    <svg><image href="${origin}/svg-image"/><use href="${origin}/use#a"/></svg>
    <div><template shadowrootmode="open"><link rel="preconnect" href="${origin}"></template></div>
    <noscript><link rel="preconnect" href="${origin}"></noscript>`;
}

describe('the rendered preview under anythinggoes', () => {
  it('runs nothing, requests nothing and goes nowhere, on either side', async () => {
    const requests = [];
    let connections = 0;
    const server = createServer((request, response) => response.end(void requests.push(request.url)));
    server.on('connection', () => connections++);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const origin = `http://127.0.0.1:${server.address().port}`;

    try {
      writeFiles({ '.antisamy.json': '{ "policy": "anythinggoes" }', 'page.html': pageThatCallsOut(origin) });
      const document = await open('page.html');
      await runFromPalette('Preview Rendered');
      for (const frame of [side('Before'), side('After')]) {
        for (const id of ['#link', '#submit', '#svg-link']) await frame.locator(id).click();
        assert.equal(await frame.locator('#state').innerText(), 'first draft');
      }
      // A frame that had gone elsewhere could not be drawn again.
      await replace(document, 'first draft', 'second draft');
      for (const title of ['Before', 'After'])
        await expectText(side(title).locator('#state'), /^second draft$/);

      // Our own request shows that the server counts, and comes after any that the page would have made.
      await fetch(`${origin}/from-the-test`);
      assert.deepEqual({ requests, connections }, { requests: ['/from-the-test'], connections: 1 });
    } finally {
      server.close();
      server.closeAllConnections();
    }
  });
});
