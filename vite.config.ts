import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [react()],
  ssr: { noExternal: true },
  define: { 'process.env.NODE_ENV': '"production"' },
  build: { ssr: true, outDir: 'dist/node', rolldownOptions: { input: { cli: 'src/cli/main.ts' } } },
});
