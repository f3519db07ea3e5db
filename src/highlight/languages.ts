// How each language is recognised. The patterns see one line at a time, without its indentation.

export interface Language {
  /** What a line of hardly any other language has. */
  signs: RegExp;
  /** What an ordinary line looks like. That counts only where a sign or the manual's habit agrees. */
  shape: RegExp;
  /** Its shape is too common for the habit alone to decide. */
  needsSign?: boolean;
  /** How an example looks when it holds code of another language, whose lines would outvote it. */
  wrapper?: RegExp;
  /** The program that a `#!` line names. */
  interpreter?: RegExp;
}

/** One pattern from several, so that each can have a line of its own. */
function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'));
}

const LIST = /^['`#]?\(+[^\s,)]+(?:[ )]|$)(?!.*[;{]$)|^[^()]*\)\)+$|^'[\w-]+$/;
const CALL = /^[A-Za-z_][\w.]* ?\((?:.*[,)[{]|"{3})?(?: +[#%].*)?$/;
const ASSIGNMENT = /^[A-Za-z_][\w.]*(?:\[.*\])? [-+*/|]?= .*[^;]$/;
const BRACE_OR_CONTROL = /^[{}]|\{$|^(?:if|for|while|switch) \(|^else\b/;
/** It ends in a semicolon, and is no header field, no command of bare words and has no `$` variable. */
const STATEMENT = anyOf(
  /^(?![A-Z][\w-]*: |(?!return|goto|else)[a-z]+ \w+ [^=(]*$|[^"]*\$).*;(?: *\/[*/].*)?$/,
  BRACE_OR_CONTROL,
);

const TABLE = {
  lisp: {
    signs: anyOf(
      /\((?:def(?:un|var|custom|const|subst|alias|face|parameter|method|struct)|setq|setf|progn) /,
      /\((?:interactive|save-excursion|add-hook|add-to-list|global-set-key|define-key|funcall|mapcar)\b/,
      /\((?:require|provide) '|\(cl-[a-z]|\(setq-| &(?:optional|rest) /,
    ),
    shape: LIST,
  },
  scheme: {
    signs: anyOf(
      /\((?:define\*?|define-(?:syntax|module|public|record-type|class)|use-modules|letrec|set!) /,
      /\([a-z][\w>-]*[?!] |[ (]#[tf][ )]| #:[a-z]/,
    ),
    shape: LIST,
    interpreter: /guile|scheme/,
  },
  // C++ too: one grammar serves both.
  c: {
    signs: anyOf(
      /^# ?(?:include ?[<"]|(?:define|undef|ifn?def) [A-Z_]|if (?:!? ?defined|[A-Z_]{2})|endif\b|pragma )/,
      /^(?:typedef |extern |(?:struct|union|enum) \w+(?: ?\{|$)|template ?<|using namespace )/,
      /^(?:(?:static|const|unsigned|signed|inline|long|short) )*(?:void|int|char|long|short|double|float|bool|\w+_t|(?:struct|enum) \w+) +\**\w+ ?[(;=,[]/,
      /^static [\w *]+(?:$|[(;=[])|^(?:const )?[A-Za-z_]\w* +\*+\w+(?:;| = |\(|, \*)|^[A-Z]\w+ \w+(?: = .*)?;$/,
      /^[a-z]+_\w+ \w+(?: = .*)?;$|^(?:\w+ \**)?\w+ ?\(\w+ \**\w+, \w+ \**\w+[,)]/,
      /(?<![$\w])[a-z_]\w*->\w.*;$|^for ?\((?:int|size_t) |\bstd::|\bsizeof ?\(.*;|\bNULL\b.*;$/,
    ),
    shape: anyOf(STATEMENT, /^(?:int|void|case .*:|default:)$|^\w+ \**\w+ ?\(.*[,)]$/),
  },
  shell: {
    signs: anyOf(
      /^(?:fi|esac|done)(?:$|;| [<>|])|; (?:then|do)\b|^case .* in$|^(?:if|while) (?:test|\[\[?) /,
      /^(?:export )?[A-Za-z_]\w*=(?:["']?\$|`)|^export [A-Z_]+\b|^alias \w+=|^(?:source|\.) \S*\/|^(?:[A-Z_]+=\S* )+[a-z.]/,
      /^(?:\.\.?\/[\w./-]+|\/(?:usr\/)?(?:local\/)?s?bin\/[\w-]+)(?: (?! )|$)/,
      // A command with an option, or its synopsis.
      /^(?!diff --(?:git|cc|combined) )[a-z][\w.+-]* (?:[\w./-]+ ){0,2}(?:--?[A-Za-z][\w-]*(?:[ =]|$)|\[ ?(?:[-–]|<?option|OPTION))/,
      /^[a-z][\w-]* (?:[A-Z_]+ )*\[[A-Z_]+\]\.\.\./,
      /^(?:echo|cd|ls|cp|mv|rm|ln|mkdir|chmod|cat|grep|sed|g?awk|tar|sudo|ssh|gcc|git|apt-get|pip|expr|wget|curl|env) (?![ =(]|<-)/,
      /^[a-z][^=(]* \| (?:grep|sed|g?awk|sort|xargs|tr|wc|head|tail|tee|cut|less)\b|^make(?: [a-z-]+)?$/,
    ),
    shape:
      /^[A-Za-z_]\w*=\S|^(?:then|else|do|exit|shift|[{}])(?: |$)|(?:;;| \\)$|\$[{(\w]|^\[ ?[-–<([]|^--?[a-z]\S*(?: \S|$)/,
    needsSign: true,
    wrapper: /^(?:#.*\n)*(?:.*\| )?(?:g?awk|sed|perl|python3?) +(?:-\S+ (?:\S+ )?){0,4}'/,
    interpreter: /\b(?:ba|da|k|z)?sh\b/,
  },
  python: {
    signs: anyOf(
      /^(?:async )?def \w+\(.*[:,(]$|^class \w+(?:\(.*\))?:|^from [\w.]+ import |^import [\w., ]+$/,
      /^(?:try|finally):$|^(?:except\b|elif |(?:async )?with .* as |(?:async )?for [\w, ()]+ in ).*:(?: +#.*)?$/,
      /\bself\.\w|\b__(?:init|name|main)__\b(?!\.)/,
    ),
    shape: anyOf(
      CALL,
      ASSIGNMENT,
      /^(?:if|while|else|with|def|match|case)\b.*:(?: +#.*)?$|^@[\w.]+(?:\(|$)|^[\w, ]+ = \w.*\)$|^\w+: [\w[\], ]+ = /,
      /^(?:return|raise|yield|pass|assert|await|del|break|continue)\b[^;]*$|^\w+=.*[,)]$|^[)\]}]+,?$/,
    ),
    interpreter: /python/,
  },
  awk: {
    signs: anyOf(
      /^(?:BEGIN|END)(?:FILE)? *\{|^\/.+\/ +\{|^\$\d+ (?:[!=]=|!?~) |^@(?:include|load|namespace) "/,
      /\bprintf? \$(?:\d|NF)|\b(?:NF|FNR|NR|OFS|ORS|FS|RS) [<>=!]=? |\b(?:PROCINFO|ENVIRON)\[/,
      /^getline\b(?! ?\()|\| getline\b|\bfor \(\w+ in \w+\)(?!.*;)|\bg?sub\(\//,
    ),
    shape: anyOf(
      CALL,
      ASSIGNMENT,
      BRACE_OR_CONTROL,
      /^(?:printf?|function|return|delete|next|exit|break|continue)\b[^;]*$|^\$\w+ |\w(?:\+\+|--)$|\{.*\}$/,
    ),
    interpreter: /awk/,
  },
  make: {
    signs: anyOf(
      /^\.(?:PHONY|SUFFIXES|[a-z]+\.[a-z]+) ?:|^ifn?eq [("']|^[\w./-]*%[\w.]* ?: |^[\w./-]+\.o ?: /,
      /^[\w.-]+ +[:+?]?= .*\$\([\w-]+[ ):]|^[a-z]\w*_[A-Z]{4,} \+?= |^[A-Z_]+ [:?]= /,
      /^[\w./ -]+: .*\$\(\w+\)|^@?\$\([A-Z_]+\)[ :]|\$\(.* \$[@<^]/,
    ),
    shape:
      /^[\w.-]+ +[:+?]?=(?: [^;(]*$|$)|^[a-z$][\w.%$()/-]* ?::?(?: [\w.$]|$)|^(?:if [A-Z!]|else$|endif)|\$[(@<]/,
    wrapper: /^[a-z$%.][\w$%.()/ -]*::?(?: [^=\n]*)?\n(?:#.*\n)*(?:\t| {8})\S/m,
    interpreter: /make/,
  },
  octave: {
    signs: anyOf(
      /^end(?:function|for|while|switch|_try_catch|_unwind_protect)\b|^unwind_protect|^%!(?:test|assert)/,
      /^function (?:\w+|\[.*\]) = \w|^\[\w+(?:, [\w~]+)+\] = \w+ \(|^for \w+ = \w+:|[ (]@\(\w[\w, ]*\) /,
      /= (?:zeros|ones|eye|randn?|linspace|cell|struct) ?\(|= \[[-\d., ]+;[-\d.,; ]+\]/,
    ),
    shape: anyOf(
      /^[A-Za-z_][\w.]* ?\(.*(?:[,)];?|\.\.\.)(?: +[#%].*)?$/,
      /^(?:[A-Za-z_][\w.]*(?:[({].*[)}][\w.]*)?|\[.*\]) [-+*/]?= /,
      /^(?:function|if|elseif|else|while|switch|case|otherwise|end|endif|try|catch|global|persistent)\b/,
      /^[a-z]\w* (?:on|off)$|;$/,
    ),
    interpreter: /octave/,
  },
  r: {
    signs: /^[A-Za-z.][\w.$]*(?:[[(].*[\])])? <<?- \S|^(?:library|install\.packages)\(|[ (=]c\(["\d].*,/,
    shape: anyOf(CALL, BRACE_OR_CONTROL),
    interpreter: /Rscript/,
  },
  perl: {
    signs: anyOf(
      /\b(?:my|our) (?:[$@%]\w|\([$@%])|^use (?:strict|warnings|[A-Z]\w*::)|^sub \w+(?: ?[({]|$)/,
      /^\$\w+ \.?= .*;$|^(?:print|die) .*<<["']?[A-Z]+["']?;|^die .*;$|\$\w+->[{[\w]|\$\w+ =~ [sm/]|\b[A-Z]\w*::\w+\(.*[$']/,
    ),
    shape: anyOf(BRACE_OR_CONTROL, /;$|^[$@%]\w| => /),
    interpreter: /perl/,
  },
  fortran: {
    signs: anyOf(
      /^(?:end (?:program|subroutine|do|module)|implicit none|subroutine \w+ ?\(|double precision \w)/,
      /^(?:END (?:PROGRAM \w|SUBROUTINE|DO|MODULE)|IMPLICIT NONE|SUBROUTINE \w+ ?\(|DOUBLE PRECISION \w)/,
      /^(?:integer|real|logical|character|complex|INTEGER|REAL|LOGICAL|CHARACTER|COMPLEX)\b.* :: \w/,
    ),
    shape: anyOf(ASSIGNMENT, /^(?:program|call|use|print|write|end|PROGRAM|CALL|USE|PRINT|WRITE|END)\b/),
    needsSign: true,
  },
  java: {
    signs: /^import [\w.*]+;$|^(?:public|private|protected) [\w<[\]> ]+(?:[({=]|$)|\bSystem\.(?:out|err)\./,
    needsSign: true,
    shape: STATEMENT,
  },
  javascript: {
    signs: /^(?:const|let|var) \w+ = .*[;{]$|\bconsole\.log\(|\) => \{| === .*[;{]$/,
    shape: STATEMENT,
    needsSign: true,
    interpreter: /node/,
  },
  sql: {
    signs: /^(?:SELECT .*\bFROM |CREATE (?:TABLE|INDEX|VIEW) |INSERT INTO |DELETE FROM |UPDATE \w+ SET )/,
    shape: /^(?:SELECT|FROM|WHERE|ORDER|GROUP|VALUES)\b|[,;]$/,
    needsSign: true,
  },
  xml: {
    signs: /^<(?:\?xml |!DOCTYPE |\/[\w:-]+>$|[\w:-]+ [\w:-]+=["']|[\w:-]+>.*<\/[\w:-]+>$)/,
    shape: /^<.*>$/,
    needsSign: true,
  },
  json: {
    signs: /^(?:\{ ?)?"[\w@$-]+": (?:["[{\d]|true|false|null)/,
    shape: /^[[\]{}]+,?$/,
    needsSign: true,
  },
  ini: { signs: /^\[[a-z][\w.-]+(?: "[^"]+")?\]$/, shape: /^[\w.-]+ ?= ?\S/, needsSign: true },
  diff: {
    signs: /^@@+ -\d.* @@|^diff --(?:git|cc|combined) |^(?:---|\+\+\+) [\w./]+(?:\t| +\d|$)/,
    shape: /^[-+]|^index \w+\.\./,
    needsSign: true,
  },
  texinfo: {
    signs: anyOf(
      /^@(?:end|node|chapter|(?:sub)*section|item|[cfvk]index|def[a-z]+|set[a-z]*|c|macro) |^\\input texinfo/,
      /(?<!\w)@[a-z]{3,}\{/,
    ),
    shape: /^@[a-z]+(?:[ {]|$)|@[A-Za-z]+\{/,
  },
  m4: {
    signs: /^(?:A[CHMST]|LT|m4)_\w+(?:\(|$)|^(?:define|ifelse|ifdef|pushdef)\([`[]|(?:^|\))dnl\b/,
    shape: /^\[|\]\)*,?$|^\w+\(.*`.*'/,
  },
} satisfies Record<string, Language>;

export type LanguageName = keyof typeof TABLE;

export const LANGUAGES = Object.entries(TABLE) as [LanguageName, Language][];
