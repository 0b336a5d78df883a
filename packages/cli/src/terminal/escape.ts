// Control characters can drive a terminal, and direction marks can reorder what it shows.
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Text from a file, safe to show within one line. The escapes are JSON's, so JSON stays JSON. */
export function oneLine(text: string): string {
  return text.replace(UNSAFE, (symbol) => `\\u${symbol.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The same, but it keeps line breaks. */
export function safeLines(text: string): string {
  return text.split('\n').map(oneLine).join('\n');
}
