import type { ViteUserConfig } from 'astro';

type VitePlugin = NonNullable<ViteUserConfig['plugins']>[number];

/**
 * Vite wraps each `import()` in a helper that preloads files which are later joined and removed, and which would add
 * most of a kB to every page. This leaves the bare import.
 */
export const plainImports = (): VitePlugin => ({
  name: 'plain-imports',
  // Astro overrides this setting if it is given in the usual place.
  configEnvironment: () => ({ build: { modulePreload: false } }),
  transform: {
    filter: { id: /vite\/preload-helper/ },
    handler: () => 'export const __vitePreload = (load) => load();',
  },
});
