# Negation, alone and nested.
name: one-way-arcs
basis: derived
rules: [logic.not]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a, b) = arc(a, b) and not arc(b, a)
output: |
  (1, 2)
  (2, 3)
---
name: negation-written-first
basis: derived
rules: [logic.not, ground.order-independent]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def output(a) = not even(a) and num(a)
output: |
  (1)
  (3)
  (5)
---
name: two-negations
basis: derived
rules: [logic.not]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a) = num(a) and not even(a) and not arc(a, 2)
output: |
  (3)
  (5)
---
name: double-negation
basis: derived
rules: [logic.not]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def output(a) = num(a) and not not even(a)
output: |
  (2)
  (4)
---
name: triple-negation
basis: derived
rules: [logic.not]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def output(a) = even(a) and not not not num(a)
output: |
  (6)
---
name: negated-conjunction
basis: derived
rules: [logic.not, logic.and]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def output(a) = num(a) and not (even(a) and a > 2)
output: |
  (1)
  (2)
  (3)
  (5)
---
name: negated-disjunction
basis: derived
rules: [logic.not, logic.or]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output(a) = num(a) and not (even(a) or cost(a, 10))
output: |
  (5)
---
name: negation-inside-a-negated-conjunction
basis: derived
rules: [logic.not]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output(a) = num(a) and not (cost(a, _) and not even(a))
output: |
  (2)
  (4)
---
name: negated-implication
basis: derived
rules: [logic.not, logic.implies]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def output(a) = num(a) and not (a > 2 implies even(a))
output: |
  (3)
  (5)
---
name: negated-equivalence
basis: derived
rules: [logic.not, logic.iff]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def output(a) = num(a) and not (a > 3 iff even(a))
output: |
  (2)
  (5)
---
name: negated-exclusive-or
basis: derived
rules: [logic.not, logic.xor]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def output(a) = num(a) and not (a > 3 xor even(a))
output: |
  (1)
  (3)
  (4)
---
name: negation-of-one-column
basis: derived
rules: [logic.not]
program: |
  def even = {2; 4; 6}
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a, b) = arc(a, b) and not even(b)
output: |
  (1, 3)
  (2, 3)
  (3, 1)
---
name: negation-spans-two-generators
basis: derived
rules: [logic.not]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a, b) = arc(1, a) and arc(b, 3) and not arc(a, b)
output: |
  (2, 1)
  (2, 2)
  (3, 2)
---
name: negated-repeated-variable
basis: derived
rules: [logic.not, apply.repeated-variable]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a) = arc(a, _) and not arc(a, a)
output: |
  (1)
  (2)
  (3)
---
name: negated-wildcards
basis: derived
rules: [logic.not, apply.wildcard]
program: |
  def num = {1; 2; 3; 4; 5}
  def sale = {(1, 1, 5); (1, 2, 5); (2, 1, 7); (2, 3, 2); (3, 3, 9)}
  def output(a) = num(a) and not sale(_, a, _)
output: |
  (4)
  (5)
---
name: negated-constant
basis: derived
rules: [logic.not]
program: |
  def num = {1; 2; 3; 4; 5}
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output(a) = num(a) and not cost(a, 10)
output: |
  (2)
  (4)
  (5)
---
name: negated-computed-argument
basis: derived
rules: [logic.not, apply.expression-argument]
program: |
  def num = {1; 2; 3; 4; 5}
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output(a) = num(a) and not cost(a + 1, _)
output: |
  (3)
  (5)
---
name: negated-relation-argument
basis: derived
rules: [logic.not, apply.relation-argument]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a) = num(a) and not arc(a, even)
output: |
  (2)
  (3)
  (5)
---
name: negated-empty-relation
basis: derived
rules: [logic.not, value.empty]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def huge(a) = num(a) and a > 50
  def output(a) = even(a) and not huge(a)
output: |
  (2)
  (4)
  (6)
---
name: relation-minus-itself
basis: derived
rules: [logic.not]
program: |
  def even = {2; 4; 6}
  def output(a) = even(a) and not even(a)
output: ""
---
name: closed-negation
basis: derived
rules: [logic.not]
program: |
  def even = {2; 4; 6}
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a) = even(a) and not arc(4, _)
output: ""
---
name: negation-through-definitions
basis: derived
rules: [logic.not, def.parentheses]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def free(a) = num(a) and not cost(a, _)
  def paid(a) = num(a) and not free(a)
  def output(a) = even(a) and not paid(a)
output: |
  (4)
  (6)
---
name: negated-comparison
basis: derived
rules: [logic.not, compare.application]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a, b) = arc(a, b) and not a < b
output: |
  (3, 1)
  (4, 4)
---
name: not-equal-to-any-member
basis: derived
rules: [logic.not, compare.some-pair]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def output(a) = num(a) and not a = even
output: |
  (1)
  (3)
  (5)
---
name: unequal-to-some-member
basis: derived
rules: [compare.some-pair]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def output(a) = num(a) and a != even
output: |
  (1)
  (2)
  (3)
  (4)
  (5)
---
name: negated-comparison-with-no-value
basis: derived
rules: [logic.not, compare.some-pair]
program: |
  def num = {1; 2; 3; 4; 5}
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output(a) = num(a) and not cost[a] > 10
output: |
  (1)
  (3)
  (4)
---
name: not-less-is-not-at-least
basis: decided
rules: [logic.not, compare.unordered]
program: |
  def output(v) = {1; 9; "nine"}(v) and not v < 5
output: |
  (9)
  ("nine")
---
name: negated-zero-divisor
basis: derived
rules: [logic.not, arith.zero-divisor]
program: |
  def output(d) = {0; 2; 3}(d) and not 6 ÷ d = 3
output: |
  (0)
  (3)
