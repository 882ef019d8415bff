import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { onPath } from './browsers.ts';
import { need, test } from './test.ts';

// Each shader runs once, so optimising it would cost more than it saves.
const SOFTWARE = {
  LIBGL_ALWAYS_SOFTWARE: '1',
  GALLIUM_DRIVER: 'llvmpipe',
  GALLIVM_PERF: 'nopt',
  MESA_SHADER_CACHE_DISABLE: 'true',
};

/** `runFragmentShader` on Mesa's llvmpipe, where `mediump` has 16 bits as on phones. In Chromium it has 32. */
export function runOnMesa({ source, width, height }) {
  const program = test.info().outputPath('mesa');
  if (!existsSync(program)) {
    const compiler = need(onPath('cc', 'gcc', 'clang'), 'A C compiler');
    const build = spawnSync(compiler, [join(import.meta.dirname, 'mesa.c'), '-o', program, '-lEGL', '-lGLESv2']);
    need(build.status === 0, 'The headers of EGL and OpenGL ES (libegl-dev, libgles-dev)');
  }
  const { status, stdout, stderr } = spawnSync(program, [width, height], {
    input: `#version 300 es\nprecision mediump float; out highp vec4 result;\n${source}`,
    env: { ...process.env, ...SOFTWARE },
  });
  need(status !== 2, 'Mesa (libegl-mesa0, libgl1-mesa-dri)');
  if (status !== 0) throw new Error(`Mesa could not run the shader.\n${stderr}`);
  return [...new Float32Array(Uint8Array.from(stdout).buffer)];
}
