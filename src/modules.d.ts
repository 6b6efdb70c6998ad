// Files that scripts/plugins.ts compiles at build time.
declare module '*.ne' {
  const grammar: import('./parser/grammar.ts').Grammar;
  export default grammar;
}

declare module '*.rules' {
  const book: import('./kernel/rule.ts').RuleBook;
  export default book;
}
