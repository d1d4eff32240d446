# Corners of the grammar.
name: zone-moves-a-datetime-before-year-0
basis: decided
rules: [unsupported.error]
program: |
  def output = 0000-01-01T00:30:00+01:00
error: unsupported
---
name: first-instant-of-year-0
rules: [const.datetime]
program: |
  def output = 0000-01-01T00:00:00Z
output: |
  (0000-01-01T00:00:00Z)
---
name: zone-moves-a-datetime-past-year-9999
basis: decided
rules: [unsupported.error]
program: |
  def output = 9999-12-31T23:00:00-01:00
error: unsupported
---
name: braces-outside-a-head
basis: decided
rules: [higher-order.braced-parameter]
program: |
  def output = ({n}): n = 1
error: syntax
---
name: keyword-starts-a-qualified-name
rules: [lex.qualified]
program: |
  def end:time = 17
  def output = end:time
output: |
  (17)
---
name: abstractions-on-both-sides-of-a-semicolon
basis: decided
rules: [abstract.extent]
program: |
  def output = a in {1}: "p"; b in {2}: "q"
output: |
  (1, "p")
  (1, 2, "q")
