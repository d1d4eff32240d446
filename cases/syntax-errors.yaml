# Text that is not a program.
name: definition-without-a-body
basis: derived
rules: [def.body]
program: |
  def output
error: syntax
---
name: nothing-after-the-equals-sign
basis: derived
rules: [def.body]
program: |
  def output =
error: syntax
---
name: definition-without-a-name
basis: derived
rules: [def.body]
program: |
  def = 3
error: syntax
---
name: number-as-a-name
basis: derived
rules: [lex.identifier]
program: |
  def 2nd = 3
error: syntax
---
name: brackets-after-parentheses-in-a-head
basis: derived
rules: [def.groups]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a)[b] = arc(a, b)
error: syntax
---
name: two-parenthesised-groups
basis: derived
rules: [def.groups]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a)(b) = arc(a, b)
error: syntax
---
name: where-in-a-head
basis: derived
rules: [def.head-limits]
program: |
  def even = {2; 4; 6}
  def output(a where even(a)) = true
error: syntax
---
name: name-twice-across-groups
basis: derived
rules: [def.distinct-names]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output[a](a) = arc(a, a)
error: syntax
---
name: name-twice-under-exists
basis: derived
rules: [abstract.distinct-names]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output = exists(a, a: arc(a, a))
error: syntax
---
name: name-twice-after-from
basis: derived
rules: [abstract.distinct-names]
program: |
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output = cost[a] from a, a
error: syntax
---
name: keyword-as-a-variable
basis: derived
rules: [lex.keyword]
program: |
  def even = {2; 4; 6}
  def output(end) = even(end)
error: syntax
---
name: mismatched-brackets
basis: derived
rules: [prec.brackets]
program: |
  def output = (1; 2}
error: syntax
---
name: extra-closing-bracket
basis: derived
rules: [prec.brackets]
program: |
  def output = (1 + 2))
error: syntax
---
name: square-brackets-do-not-group
basis: derived
rules: [prec.brackets]
program: |
  def output = [1; 2]
error: syntax
---
name: operator-without-a-right-operand
basis: derived
rules: [diag.syntax]
program: |
  def output = 6 *
error: syntax
---
name: connective-without-a-left-operand
basis: derived
rules: [diag.syntax]
program: |
  def output = and true
error: syntax
---
name: no-prefix-plus
basis: derived
rules: [diag.syntax]
program: |
  def output = +6
error: syntax
---
name: double-equals
basis: derived
rules: [diag.syntax]
program: |
  def output = 6 == 6
error: syntax
---
name: sql-inequality
basis: derived
rules: [diag.syntax]
program: |
  def output = 6 <> 7
error: syntax
---
name: operands-without-an-operator
basis: derived
rules: [diag.syntax]
program: |
  def output = {6 7}
error: syntax
---
name: doubled-comma
basis: derived
rules: [union.trailing]
program: |
  def output = (6,, 7)
error: syntax
---
name: leading-semicolon
basis: derived
rules: [union.trailing]
program: |
  def output = {; 6}
error: syntax
---
name: trailing-semicolon-outside-brackets
basis: derived
rules: [union.trailing]
program: |
  def output = 6; 7;
error: syntax
---
name: forall-without-bindings
basis: derived
rules: [logic.forall]
program: |
  def even = {2; 4; 6}
  def output = forall(even)
error: syntax
---
name: from-without-bindings
basis: derived
rules: [abstract.from]
program: |
  def even = {2; 4; 6}
  def output = even from
error: syntax
---
name: in-without-a-domain
basis: derived
rules: [abstract.in]
program: |
  def even = {2; 4; 6}
  def output(a in) = even(a)
error: syntax
---
name: computed-binding
basis: derived
rules: [abstract.formula]
program: |
  def even = {2; 4; 6}
  def output = {a + 1: even(a)}
error: syntax
---
name: two-where-clauses
basis: derived
rules: [abstract.where]
program: |
  def even = {2; 4; 6}
  def output = {a where even(a) where a > 2: a}
error: syntax
---
name: unclosed-comment
basis: derived
rules: [lex.comment]
program: |
  def output = 6 /* and then
error: syntax
---
name: comment-closed-twice
basis: derived
rules: [lex.comment-nesting]
program: |
  def output = 6 /* a /* b */ c */
error: syntax
---
name: unclosed-string
basis: derived
rules: [string.escape]
program: |
  def output = "open
error: syntax
---
name: unclosed-triple-quoted-string
basis: derived
rules: [string.triple]
program: |
  def output = """open""
error: syntax
---
name: four-closing-quotes
basis: derived
rules: [string.triple]
program: |
  def output = """size 9""""
error: syntax
---
name: unclosed-raw-string
basis: derived
rules: [string.raw]
program: |
  def output = raw"""open"
error: syntax
---
name: raw-with-two-opening-quotes
basis: derived
rules: [string.raw-quotes]
program: |
  def output = (raw""text"")
error: syntax
---
name: raw-ending-in-a-quote
basis: derived
rules: [string.raw-quotes]
program: |
  def output = raw"""say "ah""""
error: syntax
---
name: escaped-space
basis: derived
rules: [string.escape-unknown]
program: |
  def output = """two\ words"""
error: syntax
---
name: escape-without-digits
basis: derived
rules: [string.escape-code]
program: |
  def output = "\xZZ"
error: syntax
---
name: unclosed-interpolation
basis: derived
rules: [string.interpolation]
program: |
  def output = "sum %(1 + 2"
error: syntax
---
name: empty-character
basis: derived
rules: [const.char]
program: |
  def output = ''
error: syntax
---
name: unknown-escape-in-a-character
basis: derived
rules: [const.char-escape]
program: |
  def output = '\q'
error: syntax
---
name: exponent-without-digits
basis: derived
rules: [const.float]
program: |
  def output = (2.5e+)
error: syntax
---
name: datetime-without-seconds
basis: derived
rules: [const.datetime]
program: |
  def output = (2029-09-14T06:45Z)
error: syntax
---
name: curly-quotes
basis: derived
rules: [lex.other-character]
program: |
  def output = “text”
error: syntax
