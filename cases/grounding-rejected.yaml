# Programs with a variable that is not grounded. Those marked derived have infinitely many answers or break a stated rule.
name: equality-of-two-unknowns
basis: derived
rules: [ground.equality]
program: |
  def output(a, b) = b = a
error: ungrounded
---
name: equality-with-itself
basis: derived
rules: [ground.equality]
program: |
  def output(a) = a = a
error: ungrounded
---
name: cycle-of-equalities
basis: derived
rules: [ground.equality]
program: |
  def output(a, b, c) = a = b and b = c and c = a
error: ungrounded
---
name: variable-applied-to-a-variable
basis: derived
rules: [apply.scalar, ground.equality]
program: |
  def output(a, b) = b(a)
error: ungrounded
---
name: inequality
basis: derived
rules: [ground.filter]
program: |
  def output(a) = a != 6
error: ungrounded
---
name: greater-than-a-grounded-variable
basis: derived
rules: [ground.filter]
program: |
  def num = {1; 2; 3; 4; 5}
  def output(a, b) = num(a) and b > a
error: ungrounded
---
name: chained-bounds
basis: derived
rules: [ground.filter]
program: |
  def output(a) = 3 < a < 6
error: ungrounded
---
name: bounds-that-meet
basis: derived
rules: [ground.filter]
program: |
  def output(a in Int) = a >= 4 and a <= 4
error: ungrounded
---
name: string-domain
basis: derived
rules: [ground.filter]
program: |
  def output(s in String) = num_chars[s] = 2
error: ungrounded
---
name: true-grounds-nothing
basis: derived
rules: [ground.verdict]
program: |
  def output(a) = true
error: ungrounded
---
name: unused-bracket-parameter
basis: derived
rules: [ground.verdict]
program: |
  def output[a] = 5
error: ungrounded
---
name: unused-abstraction-variable
basis: derived
rules: [ground.verdict]
program: |
  def even = {2; 4; 6}
  def output = a, b: even(b)
error: ungrounded
---
name: one-of-two-rules
basis: derived
rules: [ground.verdict, def.union]
program: |
  def even = {2; 4; 6}
  def output(a) = even(a)
  def output(a) = a > 6
error: ungrounded
---
name: bare-wildcard
basis: derived
rules: [apply.wildcard, ground.verdict]
program: |
  def output = _
error: ungrounded
---
name: wildcard-as-a-column
basis: derived
rules: [apply.wildcard, ground.verdict]
program: |
  def even = {2; 4; 6}
  def output = even, _
error: ungrounded
---
name: wildcard-in-a-comparison
basis: decided
rules: [ground.every-variable]
program: |
  def even = {2; 4; 6}
  def output(a) = even(a) and a < _
error: ungrounded
---
name: wildcard-in-a-type-test
basis: decided
rules: [ground.every-variable]
program: |
  def output = Int(_)
error: ungrounded
---
name: unused-from-variable
basis: decided
rules: [ground.every-variable]
program: |
  def even = {2; 4; 6}
  def output = even from a
error: ungrounded
---
name: unused-forall-variable
basis: decided
rules: [ground.every-variable]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output = forall(a: arc(1, 2))
error: ungrounded
---
name: add-with-only-the-sum
basis: derived
rules: [ground.mode]
program: |
  def output(a, b) = a + b = 10
error: ungrounded
---
name: add-with-only-one-operand
basis: derived
rules: [ground.mode]
program: |
  def output(a, b) = b = a + 1
error: ungrounded
---
name: same-unknown-on-both-sides-of-add
basis: decided
rules: [ground.mode-table]
program: |
  def output(a) = a + a = 10
error: ungrounded
---
name: equations-are-not-solved-together
basis: decided
rules: [ground.mode-table]
program: |
  def output(a, b) = a + b = 10 and a - b = 2
error: ungrounded
---
name: factor-of-a-product
basis: derived
rules: [ground.mode]
program: |
  def output(a) = a * 3 = 12
error: ungrounded
---
name: factor-in-an-argument
basis: derived
rules: [ground.mode]
program: |
  def even = {2; 4; 6}
  def output(a) = even(2 * a)
error: ungrounded
---
name: dividend
basis: decided
rules: [ground.mode-table]
program: |
  def output(a) = a / 2 = 4.0
error: ungrounded
---
name: truncated-dividend
basis: decided
rules: [ground.mode-table]
program: |
  def output(a) = a ÷ 2 = 4
error: ungrounded
---
name: remainder
basis: derived
rules: [ground.mode]
program: |
  def output(a) = a % 2 = 1
error: ungrounded
---
name: base-of-a-power
basis: derived
rules: [ground.mode]
program: |
  def output(a) = a ^ 2 = 49
error: ungrounded
---
name: string-from-a-character
basis: derived
rules: [ground.mode]
program: |
  def output(s) = char(s, 1, 'k')
error: ungrounded
---
name: range-without-a-start
basis: derived
rules: [ground.mode]
program: |
  def output(low) = range(low, 9, 1, 4)
error: ungrounded
---
name: interpolated-variable
basis: decided
rules: [ground.mode-table]
program: |
  def output(a) = "no. %a" = "no. 4"
error: ungrounded
---
name: arithmetic-on-a-type
basis: derived
rules: [ground.filter]
program: |
  def output = Int + 1
error: ungrounded
---
name: composition-of-two-infinite-relations
basis: derived
rules: [compose.infinite]
program: |
  def succ[a] = a + 1
  def output = succ . succ
error: ungrounded
