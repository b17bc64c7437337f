const MODERN = /\b(?:(?:ok)?l(?:ch|ab)|color)\([^()]*\)/g;

let pen: CanvasRenderingContext2D | null | undefined;

/** GSAP reads the numbers in `oklch()`, Tailwind 4's colours, as red, green and blue. A canvas converts them. */
export const legacyColors = (value: string): string =>
  value.replace(MODERN, (color) => {
    pen ??= document.createElement("canvas").getContext("2d", { willReadFrequently: true });
    if (!pen) return color;
    pen.clearRect(0, 0, 1, 1);
    pen.fillStyle = color;
    pen.fillRect(0, 0, 1, 1);
    const [red, green, blue, alpha] = pen.getImageData(0, 0, 1, 1).data;
    return `rgba(${red},${green},${blue},${alpha! / 255})`;
  });
