# How formulas, true-or-false lists and ticks may be typed. The patterns serve Python and JavaScript.

spaces: '[ \t\n\r\xa0\u2000-\u200b\u202f\u3000\ufeff]+'

true: [t, true, y, "yes", right, correct, ✓, ✔, ✅]
false: [f, false, n, "no", wrong, incorrect, x, ✗, ✘, ×, ❌]
left_out: ["?", "-", –, —, _, skip, blank]
# A claim's number before its verdict, or a verdict alone.
claim: '(?:([0-9]{1,2})[ .:=)]*(?:[-–—] *(?=[a-z✓✔✅✗✘×❌]))?)?([a-z]+|[^ ,;/|.:()0-9\[\]])'

all_ticks: '^(?:all|all ticks|ticks all|full|full marks)$'
no_ticks: '^(?:none|no ticks|ticks|ticks none)$'
marks: '^([0-9]{1,3}(?:[.,][05])?)(?: ?(?:/|out of|of) ?([0-9]{1,3}))?(?: marks?)?$'
ticks: '^(?:ticks?:? ?|✓ ?)?([0-9]{1,2}(?:[ ,;+&]+(?:and )?[0-9]{1,2})*)$'

# In this order, before a formula is cut into symbols.
respellings:
  - ['\\left|\\right|\\mathrm|\\operatorname|\\text|\$|[“”"`]', ""]
  - ['\\cdot|\\times|[×·⋅∙∗]', "*"]
  - ['\*\*', "^"]
  - ['[−–—‑]', "-"]
  - ['\\div|[÷⁄∕]', /]
  - ['\^\{?\\circ\}?|[º˚]', °]
  - [⁻¹, ^-1]
  - [², ^2]
  - [³, ^3]
  - [½, (1/2)]
  - ['\\[dt]frac', " frac"]
  - ['\\[,;!]|\\', " "]
  - ['[\[{]', (]
  - ['[\]}]', )]
  - ['[.;] *$', ""]

functions:
  sin: [sin, sen]
  cos: [cos]
  tan: [tan, tg]
  cot: [cot, ctg, cotg, cotan]
  sec: [sec]
  csc: [csc, cosec]
  arcsin: [arcsin, asin, arc sin, arcsen]
  arccos: [arccos, acos, arc cos]
  arctan: [arctan, atan, arc tan, arctg]
  arccot: [arccot, acot, arcctg]
  arctan2: [arctan2, atan2]
  sqrt: [sqrt, √]
  cbrt: [cbrt, ∛]
  abs: [abs]
  ln: [ln]
  log10: [log10, lg, log]
  exp: [exp]
  frac: [frac]
  π: [π, pi]

letters:
  α: [alpha]
  β: [beta]
  γ: [gamma]
  δ: [delta]
  ε: [epsilon, varepsilon, eps, ϵ]
  ζ: [zeta]
  η: [eta]
  θ: [theta, vartheta, ϑ]
  λ: [lambda]
  μ: [mu, µ]
  ν: [nu]
  π: [pi]
  ρ: [rho]
  σ: [sigma]
  τ: [tau]
  φ: [phi, varphi, ϕ, ф]
  χ: [chi]
  ψ: [psi]
  ω: [omega]
  Δ: [Delta, ∆]
  Ω: [Omega]
