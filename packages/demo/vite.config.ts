import { defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses, so that the built site works in any folder of any server.
  base: './',
  appType: 'mpa',
  // The 3D scene carries Rapier's WebAssembly in one piece, and only that scene loads it.
  build: { target: 'es2022', chunkSizeWarningLimit: 5000 },
});
