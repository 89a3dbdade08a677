// Runs in the browser: puts markup into the page and reports what the browser made of it.
/* global window, document, DOMParser */
let scriptsRun = 0;
window.ran = () => scriptsRun++;

const nothingSeen = () => ({ nodes: [], urls: [], cssUrls: [], otherRules: [], properties: new Set() });

function seeDeclarations(style, seen) {
  for (const property of style) {
    seen.properties.add(property);
    for (const [, url] of style
      .getPropertyValue(property)
      .matchAll(/(?:^|[\s,(])url\("((?:[^"\\]|\\.)*)"\)/g)) {
      seen.cssUrls.push(url);
    }
  }
}

function seeRules(rules, seen) {
  for (const rule of rules) {
    // By name, since each frame has classes of its own.
    const kind = rule.constructor.name;
    if (kind === 'CSSStyleRule') seeDeclarations(rule.style, seen);
    else if (kind !== 'CSSMediaRule') seen.otherRules.push(rule.cssText);
    seeRules(rule.cssRules ?? [], seen);
  }
}

function seeChildren(parent, seen) {
  for (const node of parent.childNodes) {
    if (node.nodeType === node.COMMENT_NODE)
      seen.nodes.push({ name: '#comment', attributes: [], text: node.data });
    if (node.nodeType !== node.ELEMENT_NODE) continue;
    const attributes = [...node.attributes].map(({ name, value }) => [name.toLowerCase(), value]);
    seen.nodes.push({ name: node.localName.toLowerCase(), attributes, text: '' });
    for (const [name, value] of attributes) {
      if (/href|src|action|background|cite/.test(name))
        seen.urls.push(URL.parse(value, document.URL)?.href ?? '');
    }
    if (node.style) seeDeclarations(node.style, seen);
    if (node.localName === 'style' && node.sheet) seeRules(node.sheet.cssRules, seen);
    seeChildren(node.localName === 'template' && node.content ? node.content : node, seen);
  }
}

function inspect(html, stage) {
  const seen = nothingSeen();
  const place = (fill) => {
    const div = stage.appendChild(document.createElement('div'));
    fill(div);
    seeChildren(div, seen);
    return div;
  };
  const first = place((div) => (div.innerHTML = html));
  place((div) => (div.innerHTML = first.innerHTML));
  // Unlike innerHTML, this runs script elements, as a page from a server would.
  place((div) => {
    const range = document.createRange();
    range.selectNodeContents(div);
    div.append(range.createContextualFragment(html));
  });
  // With scripting off, noscript is parsed another way.
  const page = new DOMParser().parseFromString(
    `<!doctype html><div>${html}</div><hr id="rest">`,
    'text/html',
  );
  const rest = page.getElementById('rest');
  rest?.remove();
  for (const child of page.body.children) seeChildren(child, seen);
  return { ...seen, properties: [...seen.properties], swallowsThePage: !rest };
}

window.inspectAll = async (documents) => {
  const stage = document.body.appendChild(document.createElement('div'));
  // Hidden content is still parsed, loaded and run, but costs no layout.
  stage.style.setProperty('display', 'none', 'important');
  const before = scriptsRun;
  const seen = documents.map((html) => inspect(html, stage));
  await Promise.all([...stage.querySelectorAll('img')].map((image) => image.decode().catch(() => {})));
  await new Promise((resolve) => setTimeout(resolve, 20));
  stage.remove();
  return { seen, scriptsRun: scriptsRun - before };
};

async function inspectPage(url) {
  const frame = Object.assign(document.createElement('iframe'), { src: url, hidden: true });
  await new Promise((resolve) => {
    frame.onload = resolve;
    document.body.append(frame);
  });
  const page = frame.contentDocument;
  const seen = nothingSeen();
  seeChildren(page, seen);
  const { characterSet } = page;
  frame.remove();
  // The parser makes these for every page.
  const nodes = seen.nodes.filter(
    ({ name, attributes }) => attributes.length > 0 || !/^(html|head|body)$/.test(name),
  );
  return { ...seen, nodes, properties: [...seen.properties], swallowsThePage: false, characterSet };
}

/** Loads each URL as a page of its own, whose scripts count if they call `top.ran()`. */
window.inspectPages = async (urls) => {
  const before = scriptsRun;
  const seen = await Promise.all(urls.map(inspectPage));
  return { seen, scriptsRun: scriptsRun - before };
};

/** What the browser expands these CSS properties into. */
window.longhandsOf = (properties) =>
  properties.flatMap((property) => {
    const { style } = document.createElement('div');
    style.setProperty(property, 'inherit');
    return [...style];
  });
