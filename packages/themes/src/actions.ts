/** Selects the page's buttons in the slot `actions`. One with a class has a look of its own, which a theme leaves alone. */
export const ACTION = `:host button:is([slot='actions'], [slot='actions'] *):not([class])`;

/** Those of them that submit. */
export const SUBMIT_ACTION = `${ACTION}:not([type='button'], [type='reset'])`;
