// The app's own wording. The rubric's texts stay in the rubric's language.

export const LANGUAGES = ["de", "en"];

let phrases = {};
export let language = "en";

export async function useLanguage(wanted) {
  phrases = await (await fetch(`/static/wording/${wanted}.json`)).json();
  document.documentElement.lang = language = wanted;
}

/** A phrase with its gaps filled. One with a singular and a plural chooses by `count`. */
export function t(key, fillings = {}) {
  const phrase = phrases[key] ?? key;
  const form = Array.isArray(phrase) ? phrase[fillings.count === 1 ? 0 : 1] : phrase;
  return form.replace(/\{(\w+)\}/g, (_, gap) => {
    const value = fillings[gap];
    return typeof value === "number" && value > 9999 ? number(value) : value;
  });
}

/** The same, or nothing where there is nothing to say. */
export function tIfAny(key) {
  return key in phrases ? t(key) : null;
}

export function number(value, decimals = 0) {
  return value.toLocaleString(language, { maximumFractionDigits: decimals }).replace("-", "−");
}

export function percent(share, decimals = 0) {
  return t("percent", { number: number(100 * share, decimals) });
}

/** The value of exact points as the server sends them: `2` or `3/2`. */
export function valueOf(points) {
  const [numerator, denominator = 1] = points.split("/");
  return numerator / denominator;
}

export function moment(iso) {
  const locale = language === "en" ? "en-GB" : language;
  return new Date(iso).toLocaleString(locale, { dateStyle: "medium", timeStyle: "short" });
}

export function nameOf(student) {
  return student.name || student.id || t("sheet", student);
}

export function nameAndNumber(student) {
  return student.name && student.id ? `${student.name} (${student.id})` : nameOf(student);
}

/** The students who shared a photocopied sheet are A, B, ... */
export function copyLetter(copy) {
  return String.fromCharCode(64 + copy);
}

/** Whether each word of the query starts a name, accents aside, or is part of the number. */
export function matches(student, query) {
  const words = (text) => folded(text).split(/[\s,-]+/);
  const own = words(`${student.name} ${student.id ?? ""}`);
  const fits = (word) =>
    own.some((each) => each.startsWith(word)) || (word.length > 2 && student.id?.includes(word));
  return words(query).every(fits);
}

function folded(text) {
  const bare = text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  return bare
    .replaceAll("ß", "ss")
    .replaceAll("ł", "l")
    .replace(/([aou])e/g, "$1");
}
