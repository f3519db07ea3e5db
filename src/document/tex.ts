// `@displaymath` leaves its TeX unmarked, so a formula has to be told from code by its commands.

const MATH_COMMANDS = new Set(
  `alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi rho sigma tau
  upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega
  frac dfrac tfrac over choose binom atop sqrt sum prod int iint iiint oint lim limsup liminf max min sup inf
  sin cos tan cot sec csc sinh cosh tanh arcsin arccos arctan exp log ln lg det dim ker deg gcd arg Re Im Pr
  times cdot div pm mp circ ast star otimes oplus cup cap bigcup bigcap setminus wedge vee land lor neg mod bmod pmod
  le leq ge geq ne neq ll gg approx equiv sim simeq cong propto in notin subset subseteq supset supseteq mid perp
  to gets mapsto rightarrow leftarrow Rightarrow Leftarrow leftrightarrow Leftrightarrow longrightarrow iff implies
  infty partial nabla forall exists emptyset ell hbar prime dagger top dots ldots cdots vdots ddots
  left right big Big bigl bigr Bigl Bigr bigg Bigg langle rangle lfloor rfloor lceil rceil vert Vert lvert rvert
  hat widehat bar tilde widetilde vec dot ddot overline underline overbrace underbrace
  mathrm mathbf mathit mathcal mathbb mathsf mathtt boldsymbol rm bf it cal text textrm hbox mbox operatorname
  quad qquad limits nolimits displaystyle textstyle matrix pmatrix cases eqalign cr`.split(/\s+/),
);
/** TeX has many more, but so have other languages with backslashes. */
const KNOWN_SHARE = 3 / 4;
const ENVIRONMENT = /\\(?:begin|end)\{(?:[pbvBV]?matrix|cases|aligned|gathered|split|array)\}/g;
/** Words that a formula sets as text, and its subscripts, which may be words too. */
const TEXT = /(?:\\(?:text\w*|math\w+|[hm]box|operatorname) ?|_)\{[^{}]*\}|\{\\(?:rm|it|bf) [^{}]*\}/g;

/** What only imitates TeX, which would drop a set's braces: `x_(i+1)`, `a <= b` or `S = {a, b}`. */
const IMITATION = /[_^]\(|[<>]=|->|[=|] ?\{(?!.*\\(?:over|choose|atop|rm|bf|it)\b)/s;
const NO_MATH = /[a-zA-Z]{4}|[$@#%"‘`\0]|;$|\b(?:the|and|for|is|of|if|or)\b/;

/** Whether text is a formula in TeX and nothing else. */
export function isFormula(text: string): boolean {
  if (!/\\[a-zA-Z]{2}|[a-zA-Z][_^]\{/.test(text) || IMITATION.test(text)) return false;
  const bare = text.replace(ENVIRONMENT, ' ').replace(TEXT, ' x ');
  const commands = Array.from(bare.matchAll(/\\([a-zA-Z]+)/g), ([, name]) => name);
  const rest = bare.replace(/\\(?:[a-zA-Z]+|.)/g, ' ');
  // Without a command it takes an equation of single letters.
  const isMath = text.includes('\\')
    ? /[_^={]|\\.+\\/s.test(text)
    : rest.includes('=') && !/[a-z]{3}/.test(rest);
  return (
    isMath &&
    commands.filter((name) => MATH_COMMANDS.has(name)).length >= commands.length * KNOWN_SHARE &&
    text.split('{').length === text.split('}').length &&
    !NO_MATH.test(rest)
  );
}
