/** Decodes what follows `xn--` in lower case, as RFC 3492 does. Gives an empty text for what is malformed. */
export function decodePunycode(text: string): string {
  const split = Math.max(text.lastIndexOf('-'), 0);
  const decoded = [...text.slice(0, split)];
  let position = split && split + 1;
  for (let code = 128, index = 0, bias = 72, damping = 700; position < text.length; damping = 2) {
    let delta = 0;
    for (let weight = 1, k = 36; ; k += 36) {
      const digit = (parseInt(text[position++] ?? '', 36) + 26) % 36;
      const threshold = Math.min(Math.max(k - bias, 1), 26);
      delta += digit * weight;
      if (!(digit >= threshold)) break;
      weight *= 36 - threshold;
    }
    const length = decoded.length + 1;
    index += delta;
    code += Math.floor(index / length);
    if (!(code <= 0x10ffff)) return '';
    index %= length;
    decoded.splice(index++, 0, String.fromCodePoint(code));
    delta = Math.floor(delta / damping);
    delta += Math.floor(delta / length);
    for (bias = 0; delta > 455; bias += 36) delta = Math.floor(delta / 35);
    bias += Math.floor((36 * delta) / (delta + 38));
  }
  return decoded.join('');
}
