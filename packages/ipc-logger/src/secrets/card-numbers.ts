// Recognizes payment card numbers by their first digits, their length and their check digit.

/** A number in a URL's path is an id. */
const CARD =
  /(?<![\w.-]|\/[a-z-]{1,30}(?<!cards?|pan)\/)(?:4\d|5[1-5]|2[2-7]|3[04-8]|6[025])\d\d(?:[ -]?\d){9,15}(?!\w)/g;
/** Visa, Mastercard, American Express, Diners Club, and the rest. An IMEI has the same check digit, and 15 digits. */
const CARD_LENGTHS = /^(?:4(?:\d{12}|\d{15}|\d{18})|[25]\d{15}|3[47]\d{13}|3[068]\d{12,17}|(?:35|6\d)\d{14,17})$/;

export function isCardNumber(text: string): boolean {
  const digits = text.replace(/\D/g, '');
  let sum = 0;
  for (let place = 0; place < digits.length; place++) {
    const digit = Number(digits[digits.length - 1 - place]) * (place % 2 ? 2 : 1);
    sum += digit > 9 ? digit - 9 : digit;
  }
  return sum % 10 === 0 && text.search(CARD) === 0 && CARD_LENGTHS.test(digits);
}

/** An expiry date may follow a card number, so the text is also tested at each of these lengths. */
const CARD_TEXT_LENGTHS = [15, 16, 17, 19];

export function findCardNumbers(text: string): [start: number, end: number][] {
  return [...text.matchAll(CARD)].flatMap(({ 0: digits, index }): [number, number][] => {
    const ends = CARD_TEXT_LENGTHS.filter((length) => /\D/.test(digits.charAt(length)));
    const isCard = [digits.length, ...ends].some((length) => isCardNumber(digits.slice(0, length)));
    return isCard ? [[index, index + digits.length]] : [];
  });
}
