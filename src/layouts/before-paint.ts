// These are written into the page as they stand, so each may use nothing from outside itself.

/** A browser decodes even an inline font only after text has asked for it, a frame too late. */
function wakeFonts(): void {
  for (const face of document.fonts) void face.load();
}

const inline = (run: () => void): string => `(${run})()`;

export const WAKE_FONTS = inline(wakeFonts);
