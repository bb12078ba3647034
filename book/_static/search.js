// Search the passages that _ext/search.py wrote, in place of Sphinx's index of pages.
// Sphinx still supplies the search page, the stemmer and the stop words.
(() => {
  const MOST = 40;
  const MOST_FROM_A_PAGE = 3;
  const WORD = /\d+(?:,\d{3}\b)*(?:[./]\d+)*|\p{L}+/gu;
  const root = document.documentElement.dataset.content_root;

  let stemmer;
  const stems = new Map();
  function stem(word) {
    if (!stems.has(word)) {
      const plain = word.normalize("NFD").replace(/[\p{M},]/gu, "").toLowerCase();
      stems.set(word, (stemmer ??= new Stemmer()).stemWord(plain));
    }
    return stems.get(word);
  }

  const telling = (word) => word !== "s" && !stopwords.includes(word.toLowerCase());
  const words = (text) => (text.match(WORD) ?? []).filter(telling).map(stem);
  const phrase = (text) => ` ${words(text).join(" ")} `;
  const count = (text, part) => text.split(part).length - 1;

  /** Return how much a passage has to say on the words, or 0 if it lacks one. */
  function score({ heading, stressed, text }, wanted, ending) {
    const [title, stress, body] = [heading, stressed, text].map(phrase);
    const weigh = (part) =>
      3 * title.includes(part) + 2 * stress.includes(part) + Math.log1p(count(body, part));
    const scores = wanted.map((word) => weigh(` ${word}${ending}`));
    if (scores.includes(0)) return 0;
    return scores.reduce((a, b) => a + b) + 2 * weigh(` ${wanted.join(" ")}${ending}`);
  }

  /** Return the hits: the chapter that teaches a term, its definition, other chapters,
   * and then the reference pages and the report. A name in code leads to its entry. */
  function find(query, ending) {
    const [wanted, asked] = [words(query), phrase(query)];
    const name = query.trim().toLowerCase().replace(/^t\.|\(\)$/g, "");
    const isCode = /[a-z][._][a-z]/i.test(query);
    const hits = PASSAGES.flatMap((page) => {
      const teaches = page.teaches.some((term) => phrase(term) === asked);
      return page.passages
        .map((passage) => ({ page, passage, score: score(passage, wanted, ending) }))
        .filter((hit) => hit.score)
        .map((hit) => {
          const { anchor, heading } = hit.passage;
          const named = `.${heading.toLowerCase()}`.endsWith(`.${name}`);
          const defines = anchor.startsWith("term-") && phrase(heading) === asked;
          const ranks = [isCode && named, teaches, defines, page.chapter, named, true];
          return { ...hit, rank: ranks.indexOf(true) };
        })
        .sort(better)
        .slice(0, MOST_FROM_A_PAGE);
    });
    return hits.sort(better);
  }

  const better = (a, b) => a.rank - b.rank || b.score - a.score;

  function element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  /** Return a few lines around the first of the words, with all of them marked. */
  function quote(text, isWanted) {
    const found = [...text.matchAll(WORD)].filter(([word]) => isWanted(stem(word)));
    let at = text.lastIndexOf(" ", (found[0]?.index ?? 0) - 80) + 1;
    const end = `${text} `.indexOf(" ", Math.min(at + 240, text.length));
    const parts = [at ? "… " : ""];
    for (const { 0: word, index } of found.filter(({ index }) => index < end)) {
      parts.push(text.slice(at, index), element("mark", {}, word));
      at = index + word.length;
    }
    parts.push(text.slice(at, end), end < text.length ? " …" : "");
    return element("p", { className: "context" }, ...parts);
  }

  function show(query) {
    const wanted = words(query);
    let hits = wanted.length ? find(query, " ") : [];
    // Only if no whole word matches may it be the start of one. A number never is.
    const partial = !hits.length && wanted.length && !/\d/.test(query);
    if (partial) hits = find(query, "");
    const isWanted = (word) => wanted.some((w) => (partial ? word.startsWith(w) : word === w));
    for (const { page, passage } of hits.slice(0, MOST)) {
      const path = new Set([page.passages[0].heading, passage.heading]);
      const href = `${root}${page.name}.html#${passage.anchor}`;
      const link = element("a", { href }, [...path].join(" › "));
      Search.output.append(element("li", {}, link, quote(passage.text, isWanted)));
    }
    const shown = Math.min(hits.length, MOST);
    finish(shown ? `${shown} shown, the best first.` : "No passage has all these words.");
  }

  function finish(status) {
    Search.stopPulse();
    Search.title.textContent = "Results";
    Search.status.textContent = status;
  }

  // Sphinx's script comes after this one, and starts its search at the same event.
  document.addEventListener("DOMContentLoaded", () => {
    if (typeof Search === "undefined") return;
    Search.query = (query) => {
      const script = element("script", { src: `${root}passages.js` });
      script.onload = () => show(query);
      script.onerror = () => finish("The text to search, passages.js, could not be loaded.");
      document.head.append(script);
    };
  });
})();
