// Files that scripts/plugins.ts compiles at build time.
declare module '*.ne' {
  const grammar: import('./parser/earley/grammar.ts').Grammar;
  export default grammar;
}

declare module '*.rules' {
  const book: import('./notation/rulebook.ts').RuleBook;
  export default book;
}
