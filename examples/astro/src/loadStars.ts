interface Star {
  name: string;
  constellation: string;
}

function createItem({ name, constellation }: Star) {
  const item = document.createElement("li");
  item.append(Object.assign(document.createElement("b"), { textContent: name }), ` ${constellation}`);
  return item;
}

/** Fills the page's list, and tells whether it did: by then the list may be filled, or the page left. */
export async function loadStars() {
  const list = document.querySelector(".list ul")!;
  const stars: Star[] = await (await fetch("/stars.json")).json();
  if (!list.isConnected || list.childElementCount) return false;
  list.append(...stars.map(createItem));
  return true;
}
