# sum, min and max combined with the first-order constructs.
name: sum-keeps-equal-values-with-different-keys
basis: derived
rules: [aggregate.last-column, value.set]
program: |
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output = sum[cost]
output: |
  (80)
---
name: sum-of-a-projection
basis: derived
rules: [aggregate.last-column, value.set, apply.wildcard]
program: |
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output = sum[cost[_]]
output: |
  (70)
---
name: sum-of-a-union-counts-a-shared-tuple-once
basis: derived
rules: [aggregate.last-column, union.set]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def both = num; even
  def output = sum[both]
output: |
  (21)
---
name: sum-of-a-product
basis: derived
rules: [aggregate.last-column, product.concatenate]
program: |
  def even = {2; 4; 6}
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output = sum[{even, arc[1]}]
output: |
  (15)
---
name: sum-for-each-member-of-a-domain
basis: derived
rules: [aggregate.last-column, def.domain, apply.partial, aggregate.group]
program: |
  def num = {1; 2; 3; 4; 5}
  def sale = {(1, 1, 5); (1, 2, 5); (2, 1, 7); (2, 3, 2); (3, 3, 9)}
  def output[s in num] = sum[sale[s]]
output: |
  (1, 10)
  (2, 9)
  (3, 9)
---
name: minimum-for-each-member-of-a-domain
basis: derived
rules: [aggregate.last-column, def.domain, apply.partial, aggregate.group]
program: |
  def num = {1; 2; 3; 4; 5}
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output[a in num] = min[arc[a]]
output: |
  (1, 2)
  (2, 3)
  (3, 1)
  (4, 4)
---
name: maximum-of-a-selection
basis: derived
rules: [aggregate.last-column, apply.partial]
program: |
  def sale = {(1, 1, 5); (1, 2, 5); (2, 1, 7); (2, 3, 2); (3, 3, 9)}
  def output = max[sale[2]]
output: |
  (7)
---
name: sum-of-an-empty-selection
basis: derived
rules: [aggregate.last-column, apply.partial, value.empty, aggregate.empty]
program: |
  def sale = {(1, 1, 5); (1, 2, 5); (2, 1, 7); (2, 3, 2); (3, 3, 9)}
  def output = sum[sale[4]]
output: ""
---
name: sum-over-a-join
basis: derived
rules: [aggregate.last-column, abstract.body, apply.join]
program: |
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def sale = {(1, 1, 5); (1, 2, 5); (2, 1, 7); (2, 3, 2); (3, 3, 9)}
  def output = sum[s, i: sale[s, i] * cost[i]]
output: |
  (330)
---
name: sum-over-a-negation
basis: derived
rules: [aggregate.last-column, abstract.formula, logic.not]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def output = sum[a: num(a) and not even(a)]
output: |
  (9)
---
name: sum-over-a-disjunction
basis: derived
rules: [aggregate.last-column, abstract.formula, logic.or]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def output = sum[a: num(a) and (a < 3 or even(a))]
output: |
  (7)
---
name: running-total
basis: derived
rules: [aggregate.last-column, abstract.formula, compare.application, aggregate.group]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def output[a in even] = sum[b: num(b) and b <= a]
output: |
  (2, 3)
  (4, 10)
  (6, 15)
---
name: keys-with-the-least-value
basis: derived
rules: [aggregate.last-column, apply.expression-argument]
program: |
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output(a) = cost(a, min[cost])
output: |
  (1)
  (3)
---
name: groups-filtered-by-their-total
basis: derived
rules: [aggregate.last-column, compare.application, aggregate.group]
program: |
  def num = {1; 2; 3; 4; 5}
  def sale = {(1, 1, 5); (1, 2, 5); (2, 1, 7); (2, 3, 2); (3, 3, 9)}
  def output(s) = num(s) and sum[sale[s]] < 10
output: |
  (2)
  (3)
---
name: negated-test-of-an-empty-group
basis: derived
rules: [aggregate.last-column, logic.not, compare.some-pair, aggregate.empty-group]
program: |
  def num = {1; 2; 3; 4; 5}
  def sale = {(1, 1, 5); (1, 2, 5); (2, 1, 7); (2, 3, 2); (3, 3, 9)}
  def output(s) = num(s) and not sum[sale[s]] < 10
output: |
  (1)
  (4)
  (5)
---
name: spread
basis: derived
rules: [aggregate.last-column, arith.application]
program: |
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output = max[cost] - min[cost]
output: |
  (30)
---
name: greatest-of-the-totals
basis: derived
rules: [aggregate.last-column, def.brackets, aggregate.group]
program: |
  def num = {1; 2; 3; 4; 5}
  def sale = {(1, 1, 5); (1, 2, 5); (2, 1, 7); (2, 3, 2); (3, 3, 9)}
  def sold[s in num] = sum[sale[s]]
  def output = max[sold]
output: |
  (10)
---
name: extremes-below-zero
basis: derived
rules: [aggregate.last-column, arith.negate]
program: |
  def depth = {-7; -2; -11}
  def output = min[depth], max[depth], sum[depth]
output: |
  (-11, -2, -20)
---
name: total-of-zero-is-a-tuple
basis: derived
rules: [aggregate.last-column, value.set]
program: |
  def swing = {(1, 6); (2, -6)}
  def output = sum[swing]
output: |
  (0)
