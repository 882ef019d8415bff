import { isAbsolute } from 'node:path';
import type { Plugin } from 'rolldown';
import { hashOf } from './cache.ts';

const QUERY = /\?fingerprint$/;

const isOurs = (id: string): boolean => isAbsolute(id) && !id.includes('/node_modules/');

/**
 * Importing `./module.ts?fingerprint` gives a hash of that module and of all that it imports from this project. It is
 * taken from the very code that is bundled, so a file that is saved during a build cannot leave a stale one.
 */
export const fingerprints = (): Plugin => ({
  name: 'fingerprints',
  load: {
    filter: { id: QUERY },
    async handler(request) {
      // The development server has no bundle to read, and its pictures are not kept.
      if (this.meta.watchMode) return "export default ''";
      const ids = new Set([request.replace(QUERY, '')]);
      const sources: string[] = [];
      for (const id of ids) {
        const { code, importedIds, dynamicallyImportedIds } = await this.load({ id, resolveDependencies: true });
        sources.push(code ?? '');
        for (const imported of [...importedIds, ...dynamicallyImportedIds].filter(isOurs)) ids.add(imported);
      }
      return `export default '${hashOf(sources)}'`;
    },
  },
});
