const COMPANY = 'psa|bgs|bvg|cgc|sgc|beckett|ags|gma|hga|pca|mgc';
/** These are words of card names too, so they count only before a high score. */
const COMPANY_LIKE_A_WORD = 'tag|ace|ars';
const PRAISE =
  'gem|mint|mt|nm|near|ex|vg|pristine|black|label|grade|graded|grading|trading|card|game';
const SCORE = String.raw`10|[1-9](?:\.5)?`;
const HIGH_SCORE = String.raw`10|[89](?:\.5)?`;
const AFTER_SCORE = '(?: (?:gem|mint|mt|nm|ex mt|pristine|black label))*';

/**
 * The ways to say that a card is graded, as sources of regular expressions over words in lower case.
 * The first group is who graded it, and the second its score.
 */
export const GRADE_FORMS: readonly string[] = [
  `(${COMPANY})(?: (?:${PRAISE}))* ?(${SCORE})${AFTER_SCORE}`,
  `(${COMPANY_LIKE_A_WORD})(?: (?:${PRAISE}))* ?(${HIGH_SCORE})${AFTER_SCORE}`,
  `(gem|gem mint|gem mt|pristine|graded?) (${SCORE})`,
  `(?<!near )(mint) (${HIGH_SCORE})`,
  `(${COMPANY}|graded|slab|slabbed)`,
];
