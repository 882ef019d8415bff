/** How long the keyboard must rest before the code is run. */
export const TYPING_PAUSE_MS = 200;
