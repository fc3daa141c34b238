/** Latin text, punctuation, arrows, the minus sign and box drawing. */
const narrowText = /^[\u0020-\u007E\u00A0-\u00AC\u00AE-\u02FF\u2010-\u2027\u2030-\u203A\u2190-\u2212\u2500-\u25FC]*$/;

/** Whether each character takes one column, so that there is nothing to measure. */
export const isNarrowText = (text: string): boolean => narrowText.test(text);
