/**
 * The address of a heading within its page, by GitHub's rule. The site uses it too, so that one
 * link works in both places.
 * @param {string} heading
 * @returns {string}
 */
export const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replaceAll(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');
