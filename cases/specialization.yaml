# Specialized values.
name: specialized-values-are-counted-apart
basis: derived
rules: [specialize.literal]
program: |
  def output = count[{1; #1; #(1); "1"; #("1")}]
output: |
  (4)
---
name: specialized-is-not-int
basis: decided
rules: [specialize.match]
program: |
  def output(v) = {#7; 7}(v) and Int(v)
output: |
  (7)
---
name: symbol-from-computed-string
basis: decided
rules: [specialize.each, specialize.symbol]
program: |
  def size:small = 1
  def size:large = 3
  def output = size[#(concat["lar", "ge"])]
output: |
  (3)
---
name: specialize-nothing
basis: decided
rules: [specialize.each]
program: |
  def output = #({})
output: ""
---
name: round-trip-of-date-and-char
basis: derived
rules: [specialize.undo, specialize.expression]
program: |
  def output = despecialize[#(2022-05-06)], despecialize[#('z')]
output: |
  (2022-05-06, 'z')
---
name: specialize-bare-name
basis: derived
rules: [specialize.literal]
program: |
  def n = 3
  def output = #n
error: syntax
