// Probes for the effects that stand in for text.

/** The text of each element that `selector` matches. */
export const textsOf = (page, selector) =>
  page.evaluate((all) => $$(all).map((element) => element.textContent), selector);

/** What the browser itself gives a screen reader, as `role: name`. Chromium only. */
export async function spoken(page, roles = /StaticText|link|heading/) {
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send("Accessibility.getFullAXTree");
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  const inOrder = (node) => (node ? [node, ...node.childIds.flatMap((id) => inOrder(byId.get(id)))] : []);
  return inOrder(nodes[0])
    .filter(({ ignored, role, name }) => !ignored && roles.test(role.value) && name.value.trim())
    .map(({ role, name }) => `${role.value}: ${name.value.trim()}`);
}

/** Notes every node of the body. The function it resolves to tells whether the same ones are there again. */
export async function rememberNodes(page) {
  const read = await page.evaluateHandle(() => {
    const all = (node) => [node, ...[...node.childNodes].flatMap(all)];
    const [nodes, html] = [all(document.body), document.body.outerHTML];
    return () => ({
      identical: all(document.body).every(
        (node, index, now) => node === nodes[index] && now.length === nodes.length,
      ),
      unchanged: document.body.outerHTML === html,
    });
  });
  return () => read.evaluate((compare) => compare());
}

export const AS_IT_WAS = { identical: true, unchanged: true };
