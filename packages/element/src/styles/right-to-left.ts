import { css } from 'lit';

export const rightToLeft = css`
  @layer base {
    /* A minus sign stays before its number in a right-to-left form. */
    .sf-number > input {
      unicode-bidi: plaintext;
    }
    /* Text of the other direction stays under its label. */
    :dir(rtl):not(.sf-json) > [dir] {
      text-align: right;
    }
  }
`;
