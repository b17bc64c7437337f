/** Whether `fetch` may read from another origin, once one of its files has told. */
const allowsFetch = new Map<string, boolean>();

export async function fetchBlob(url: string, signal: AbortSignal): Promise<Blob> {
  const response = await fetch(url, { signal });
  allowsFetch.set(new URL(url).origin, true);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.blob();
}

export function loadImage(url: string, signal: AbortSignal): Promise<HTMLImageElement> {
  return new Promise((resolve, reject) => {
    const image = new Image();
    image.onload = () => resolve(image);
    image.onerror = () => reject(new Error("no image came back"));
    signal.onabort = () => image.removeAttribute("src");
    image.src = url;
  });
}

/**
 * A frame as a blob, which browsers decode off the main thread. Without CORS only an `<img>` may load it, and
 * only a refused request can tell; so a request that fails outright is made once more, by an image.
 */
export async function loadFrame(url: string, signal: AbortSignal): Promise<Blob | HTMLImageElement> {
  const { origin } = new URL(url);
  if (allowsFetch.get(origin) === false) return loadImage(url, signal);
  try {
    return await fetchBlob(url, signal);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    const image = await loadImage(url, signal);
    if (origin !== location.origin && !allowsFetch.has(origin)) allowsFetch.set(origin, false);
    return image;
  }
}
