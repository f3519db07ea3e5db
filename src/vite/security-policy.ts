import type { Plugin } from 'vite';
import { licensed } from '../cli/site/script-licence.ts';
import { policyHash } from '../cli/site/shell.ts';

/** Only the library's worker fetches from other hosts, and a page's policy does not bind it. */
export function contentSecurityPolicy(): Plugin {
  return {
    name: 'content-security-policy',
    apply: 'build',
    transformIndexHtml: {
      order: 'post',
      handler(given) {
        const html = given.replace(/(?<=<script>).*?(?=<\/script>)/s, licensed);
        const script = /<script>(.*?)<\/script>/s.exec(html)![1];
        const policy = [
          "default-src 'none'",
          `script-src 'self' ${policyHash(script)}`,
          "style-src 'self'",
          "font-src 'self' data:",
          "img-src 'self' blob: data:",
          "connect-src 'self'",
          "worker-src 'self'",
          "manifest-src 'self'",
          "base-uri 'none'",
          "form-action 'none'",
        ];
        return (
          html
            .replace(
              /<meta charset[^>]*>/,
              `$&\n    <meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}" />`,
            )
            // A style sheet that asks for CORS does not load from file://.
            .replace('rel="stylesheet" crossorigin', 'rel="stylesheet"')
        );
      },
    },
  };
}
