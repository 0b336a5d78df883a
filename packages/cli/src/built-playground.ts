import { fileURLToPath } from 'node:url';

/** The folder where `surefoot play` looks for the playground's static build. It is the same from src/ and from dist/. */
export function builtPlayground(): string {
  return fileURLToPath(new URL('../playground/', import.meta.url));
}
