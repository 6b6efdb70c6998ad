// The characters beyond ASCII that pdfLaTeX can set with Computer Modern and amssymb.

export interface TexSymbol {
  /** For math mode. */
  readonly tex: string;
  /** In thousandths of the font size. */
  readonly width: number;
  /** TeX puts space around it by itself. */
  readonly isSpaced: boolean;
}

/** Each word is a character and then its command. */
function table(source: string, width: number, isSpaced = false): [string, TexSymbol][] {
  return source
    .split(/[ \n]+/)
    .map(([symbol = '', ...tex]) => [symbol, { tex: tex.join(''), width, isSpaced }]);
}

/** Signs from the text font. */
function roman(source: string, width: number): [string, TexSymbol][] {
  return table(source, width).map(([sign, rest]) => [
    sign,
    { ...rest, tex: `\\textrm{${rest.tex}}` },
  ]);
}

const { raw } = String;

export const SYMBOLS: ReadonlyMap<string, TexSymbol> = new Map([
  ...table(raw`⊢\vdash ⊣\dashv ⊨\vDash ∈\in ∉\notin ∋\ni ∪\cup ∩\cap ⊎\uplus ⊔\sqcup`, 667, true),
  ...table(raw`⊓\sqcap ∧\land ∨\lor ↑\uparrow ↓\downarrow ⇑\Uparrow ⇓\Downarrow`, 667, true),
  ...table(raw`⊆\subseteq ⊂\subset ⊇\supseteq ⊃\supset ⊑\sqsubseteq ⊕\oplus ⊗\otimes`, 778, true),
  ...table(raw`≠\neq ≤\leq ≥\geq ≡\equiv ≈\approx ∼\sim ≺\prec ≼\preceq ▷\rhd ◁\lhd`, 778, true),
  ...table(raw`×\times ÷\div ±\pm −- ∗\ast ∘\circ •\bullet ∖\setminus`, 778, true),
  ...table(raw`↦\mapsto →\to ←\gets ↔\leftrightarrow ⇒\Rightarrow ⇐\Leftarrow`, 1000, true),
  ...table(raw`⇔\Leftrightarrow ⇝\leadsto ⇀\rightharpoonup ↵\hookleftarrow`, 1120, true),
  ...table(raw`⟹\Longrightarrow ⟶\longrightarrow`, 1640, true),
  ...table(raw`·{\cdot} ′' ⟨\langle ⟩\rangle ⟦[\![ ⟧]\!] °{^\circ}`, 400),
  ...table(raw`″'' ⋄{\diamond} ∀\forall ∃\exists ∅\emptyset §\mathsection £\mathsterling`, 556),
  ...table(raw`¬\lnot ⊥\bot ⊤\top ◇\lozenge □\square ✓\checkmark 𝒟\mathcal{D}`, 800),
  ...table(raw`✗\vdcross ∞\infty ℕ\mathbb{N} ℤ\mathbb{Z} ℝ\mathbb{R}`, 900),
  ...table(
    Array.from('₀₁₂₃₄₅₆₇₈₉ᵢⱼₖₘₙ')
      .map((low) => `${low}{_${low.normalize('NFKC')}}`)
      .join(' '),
    500,
  ),
  ...table(raw`₋{_-} ²{^2} ³{^3}`, 680),
  ...table(raw`…\ldots ⋯\cdots`, 1340),
  ...roman(raw`“\textquotedblleft ”\textquotedblright ‘\textquoteleft ’\textquoteright`, 500),
  ...roman(raw`„\vdlowquote ‚, –\textendash ‐- ‑- ¡\textexclamdown ¿\textquestiondown ´\'{}`, 500),
  ...roman(raw`«\vdguillemet{60} »\vdguillemet{62} ł\l Ł\L`, 630),
  ...roman(raw`—\textemdash`, 1000),
  ...table(raw`‹{\scriptstyle\langle} ›{\scriptstyle\rangle} ⋅{\cdot} †{\dagger} ‡{\ddagger}`, 450),
  // French puts these inside « », and before a colon.
  ...table('\u00a0~ \u202f\\,', 525),
  ...table(
    raw`α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa
      λ\lambda μ\mu µ\mu ν\nu ξ\xi οo π\pi ρ\rho ς\varsigma σ\sigma τ\tau υ\upsilon φ\varphi ϕ\phi
      χ\chi ψ\psi ω\omega`,
    620,
  ),
  ...table(
    raw`Α\mathrm{A} Β\mathrm{B} Γ\Gamma Δ\Delta Ε\mathrm{E} Ζ\mathrm{Z} Η\mathrm{H} Θ\Theta
      Ι\mathrm{I} Κ\mathrm{K} Λ\Lambda Μ\mathrm{M} Ν\mathrm{N} Ξ\Xi Ο\mathrm{O} Π\Pi Ρ\mathrm{P}
      Σ\Sigma Τ\mathrm{T} Υ\Upsilon Φ\Phi Χ\mathrm{X} Ψ\Psi Ω\Omega`,
    750,
  ),
]);

/** Its command in text, and in a formula. */
export type Accent = readonly [text: string, math?: string];

/** By their combining marks. */
export const ACCENTS: ReadonlyMap<string, Accent> = new Map<string, Accent>([
  ['\u0300', ['\\`', '\\grave']],
  ['\u0301', ["\\'", '\\acute']],
  ['\u0302', ['\\^', '\\hat']],
  ['\u0303', ['\\~', '\\tilde']],
  ['\u0304', ['\\=', '\\bar']],
  ['\u0306', ['\\u', '\\breve']],
  ['\u0308', ['\\"', '\\ddot']],
  ['\u030a', ['\\r', '\\mathring']],
  ['\u030c', ['\\v', '\\check']],
  ['\u0327', ['\\c']],
  ['\u0307', ['\\.']],
  ['\u030b', ['\\H']],
]);
/** The typewriter font has other glyphs in the place of these. */
export const ROMAN_ACCENTS: readonly string[] = ['\\.', '\\H'];

/** Latin letters that are no letter with an accent. */
export const LETTERS: ReadonlyMap<string, string> = new Map(
  table(raw`ß\ss æ\ae Æ\AE œ\oe Œ\OE ø\o Ø\O ı\i`, 0).map(([letter, { tex }]) => [letter, tex]),
);
