# Awkward literals and values.
name: apostrophes
basis: derived
rules: [string.escape]
program: |
  def output = "o'clock"; "''"; "'; --"
output: |
  ("''")
  ("'; --")
  ("o'clock")
---
name: apostrophe-in-a-join
basis: derived
rules: [string.escape, apply.join]
program: |
  def owner = {("O'Neil", 1); ("ONeil", 2)}
  def output(n) = owner("O'Neil", n)
output: |
  (1)
---
name: backslash-before-the-closing-quote
basis: derived
rules: [string.escape]
program: |
  def output = "dir\\", "next"
output: |
  ("dir\\", "next")
---
name: escaped-backslash-before-n
basis: derived
rules: [string.escape]
program: |
  def output = num_chars["\\n"]
output: |
  (2)
---
name: escaped-backslash-before-an-interpolation
basis: derived
rules: [string.escape, string.interpolation]
program: |
  def output = "\\%(7)"
output: |
  ("\\7")
---
name: case-and-trailing-space-matter
basis: derived
rules: [value.identity]
program: |
  def output = "oak"; "Oak"; "oak "; ""
output: |
  ("")
  ("Oak")
  ("oak")
  ("oak ")
---
name: strings-that-look-like-other-things
basis: derived
rules: [value.identity]
program: |
  def output = "12"; 12; "(1, 2)"; "NULL"; ":k"
output: |
  (12)
  ("(1, 2)")
  ("12")
  (":k")
  ("NULL")
---
name: control-escapes
basis: derived
rules: [string.escape-code]
program: |
  def output = "\a\b\v\f\r\e" = "\x07\x08\x0b\x0c\x0d\x1b"
output: |
  ()
---
name: octal-escape-takes-three-digits
basis: derived
rules: [string.escape-code]
program: |
  def output = "\1011"
output: |
  ("A1")
---
name: combining-mark-is-a-character
basis: derived
rules: [string.characters]
program: |
  def output = num_chars["e\u0301"], "e\u0301" != "é"
output: |
  (2)
---
name: position-outside-the-string
basis: derived
rules: [string.characters]
program: |
  def output = char["ab", {0; 3}]
output: ""
---
name: positions-of-a-character
basis: derived
rules: [string.characters]
program: |
  def output(i) = char("banana", i, 'a')
output: |
  (2)
  (4)
  (6)
---
name: closing-line-sets-the-indentation
basis: derived
rules: [string.indent]
program: |
  def output = """
      deep
    """
output: |
  ("  deep\n")
---
name: only-one-leading-line-break-goes
basis: derived
rules: [string.indent]
program: |
  def output = """

    late"""
output: |
  ("\nlate")
---
name: escaped-line-break-is-not-layout
basis: derived
rules: [string.indent]
program: |
  def output = """
    one\n  two"""
output: |
  ("one\n  two")
---
name: tabs-are-removed
basis: derived
rules: [string.indent-tabs]
program: |
  def output = """
  	left
  		right"""
output: |
  ("left\n\tright")
---
name: tab-and-space-share-nothing
basis: derived
rules: [string.indent-tabs]
program: |
  def output = """
  	tab
   space"""
output: |
  ("\ttab\n space")
---
name: interpolated-text-is-not-dedented
basis: derived
rules: [string.indent, string.interpolation]
program: |
  def body = "a\n  b"
  def output = """
    [%body]"""
output: |
  ("[a\n  b]")
---
name: bracket-in-a-nested-string
basis: derived
rules: [string.interpolation-nested]
program: |
  def output = "<%(")")>"
output: |
  ("<)>")
---
name: interpolated-text-is-not-read-again
basis: derived
rules: [string.interpolation]
program: |
  def inner = "\%inner"
  def output = "%inner!"
output: |
  ("\%inner!")
---
name: interpolate-other-types
basis: decided
rules: [string.interpolation-convert]
program: |
  def output = "%(2.0) %('c') %(:sym) %(2031-05-17)"
output: |
  ("2.0 c sym 2031-05-17")
---
name: interpolated-variable-has-one-value
basis: derived
rules: [string.interpolation]
program: |
  def output = "%a-%a" from a in {1; 2}
output: |
  ("1-1")
  ("2-2")
---
name: comment-marks-in-a-raw-string
basis: derived
rules: [string.raw, lex.comment]
program: |
  def output = raw"/* a */ // b"
output: |
  ("/* a */ // b")
---
name: quote-in-a-comment
basis: derived
rules: [lex.comment]
program: |
  def output = 3 // it's a "quote
    + 4
output: |
  (7)
---
name: equal-floats-in-several-spellings
basis: derived
rules: [const.float, value.set]
program: |
  def output = 250.; 2.5e2; .25E3; 2500e-1
output: |
  (250.0)
---
name: exponent-makes-a-float
basis: derived
rules: [const.float, value.identity]
program: |
  def output = 1e2; 100
output: |
  (100)
  (100.0)
---
name: float-sum-is-not-rounded
basis: derived
rules: [const.float, arith.application]
program: |
  def output = 0.1 + 0.7
output: |
  (0.7999999999999999)
---
name: large-ints-stay-apart
basis: derived
rules: [const.int, value.set]
program: |
  def output = 9007199254740992; 9007199254740993
output: |
  (9007199254740992)
  (9007199254740993)
---
name: leap-days-of-centuries
basis: derived
rules: [const.date-invalid]
program: |
  def output = 2000-02-29; 1900-02-29
output: |
  (2000-02-29)
warnings: [invalid-date]
---
name: day-zero
basis: derived
rules: [const.date-invalid]
program: |
  def output = not exists 2030-06-00
output: |
  ()
warnings: [invalid-date]
---
name: invalid-date-is-still-unary
basis: derived
rules: [const.date-invalid, abstract.in]
program: |
  def output(d in 2030-06-31) = d = d
output: ""
warnings: [invalid-date]
---
name: offset-crosses-a-year
basis: derived
rules: [const.datetime-offset]
program: |
  def output = 2030-12-31T22:30:00-02:00
output: |
  (2031-01-01T00:30:00Z)
---
name: date-is-not-its-midnight
basis: derived
rules: [value.identity]
program: |
  def output = 2030-06-01 != 2030-06-01T00:00:00Z
output: |
  ()
---
name: int-argument-does-not-match-a-float
basis: derived
rules: [value.identity, apply.full]
program: |
  def output = {(1, "int"); (1.0, "float")}[1]
output: |
  ("int")
---
name: negation-keeps-types-apart
basis: derived
rules: [value.identity, logic.not]
program: |
  def whole = {1; 2}
  def output(v) = {1; 1.0; 2.0}(v) and not whole(v)
output: |
  (1.0)
  (2.0)
---
name: repeated-variable-keeps-types-apart
basis: derived
rules: [value.identity, apply.repeated-variable]
program: |
  def output(v) = {(1, 1.0); (2, 2); (3.0, 3.0)}(v, v)
output: |
  (2)
  (3.0)
---
name: digits-in-strings-sort-as-text
basis: derived
rules: [compare.strings]
program: |
  def output = "10" < "9" and "" < "0"
output: |
  ()
---
name: symbols-have-no-order
basis: decided
rules: [compare.unordered]
program: |
  def output = :a < :b or :a >= :b
output: ""
---
name: least-int-wraps
basis: decided
rules: [arith.overflow, const.least-int]
program: |
  def output = -9223372036854775808 - 1
output: |
  (9223372036854775807)
