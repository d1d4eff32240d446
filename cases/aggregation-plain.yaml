# First-order, fixed-arity aggregation over small integer relations.
name: sum-of-unary
basis: derived
rules: [aggregate.last-column]
program: |
  def n = 4; 10; 25
  def output = sum[n]
output: |
  (39)
---
name: sum-keeps-equal-values-under-keys
basis: derived
rules: [aggregate.last-column]
program: |
  def paid = (1, 7); (2, 7); (3, 7)
  def output = sum[paid]
output: |
  (21)
---
name: sum-of-repeated-literal
basis: derived
rules: [aggregate.set]
program: |
  def paid = (1, 7); (1, 7); (2, 3)
  def output = sum[paid]
output: |
  (10)
---
name: sum-after-projection
basis: derived
rules: [aggregate.set]
program: |
  def paid = (1, 7); (2, 7); (3, 1)
  def amount(v) = paid(_, v)
  def output = sum[amount]
output: |
  (8)
---
name: sum-over-overlapping-union
basis: derived
rules: [aggregate.set]
program: |
  def a = 1; 2
  def b = 2; 3
  def both(n) = a(n) or b(n)
  def output = sum[both]
output: |
  (6)
---
name: sum-that-is-zero
basis: derived
rules: [aggregate.last-column]
program: |
  def change = (1, 5); (2, -5)
  def output = sum[change]
output: |
  (0)
---
name: count-of-triples
basis: derived
rules: [aggregate.last-column]
program: |
  def cube = (1, 1, 1); (1, 1, 2); (1, 2, 1); (2, 1, 1)
  def output = count[cube]
output: |
  (4)
---
name: count-distinct-first-column
basis: derived
rules: [aggregate.set]
program: |
  def visit = (1, 10); (1, 11); (2, 10)
  def output = count[p: visit(p, _)]
output: |
  (2)
---
name: count-ignores-witnesses
basis: derived
rules: [aggregate.set]
program: |
  def arc = (1, 2); (1, 3); (2, 4); (3, 4)
  def output = count[a, c: exists(b: arc(a, b) and arc(b, c))]
output: |
  (1)
---
name: count-keeps-bound-columns
basis: derived
rules: [aggregate.set]
program: |
  def arc = (1, 2); (1, 3); (2, 4); (3, 4)
  def output = count[a, b, c: arc(a, b) and arc(b, c)]
output: |
  (2)
---
name: extremes-of-negatives
basis: derived
rules: [aggregate.last-column]
program: |
  def low = (9, -3); (1, -12); (5, -7)
  def output(a, b) = a = min[low] and b = max[low]
output: |
  (-12, -3)
---
name: max-is-numeric
basis: derived
rules: [aggregate.last-column]
program: |
  def n = 9; 10; 100; 20
  def output = max[n]
output: |
  (100)
---
name: sum-of-computed-column
basis: derived
rules: [aggregate.last-column]
program: |
  def line = (1, 2, 6); (2, 3, 4); (3, 1, 5)
  def output = sum[i, v: exists(q, p: line(i, q, p) and v = q * p)]
output: |
  (29)
---
name: sum-per-key
basis: derived
rules: [aggregate.group-grounding]
program: |
  def sale = (1, 1, 5); (1, 2, 5); (2, 1, 8)
  def output[shop] = sum[sale[shop]]
output: |
  (1, 10)
  (2, 8)
---
name: count-per-second-column
basis: derived
rules: [aggregate.group-grounding]
program: |
  def arc = (1, 3); (2, 3); (3, 4)
  def output[b] = count[a: arc(a, b)]
output: |
  (3, 2)
  (4, 1)
---
name: two-group-variables
basis: derived
rules: [aggregate.group-grounding]
program: |
  def sale = (1, 1, 1, 2); (1, 1, 2, 3); (1, 2, 1, 4); (2, 1, 1, 6)
  def output[shop, day] = sum[sale[shop, day]]
output: |
  (1, 1, 5)
  (1, 2, 4)
  (2, 1, 6)
---
name: group-through-a-join
basis: derived
rules: [aggregate.group]
program: |
  def team = (1, 10); (1, 11); (2, 12)
  def pay = (10, 30); (11, 30); (12, 45)
  def output(t, s) = team(t, _) and s = sum[p, v: team(t, p) and pay(p, v)]
output: |
  (1, 60)
  (2, 45)
---
name: domain-narrower-than-data
basis: derived
rules: [aggregate.group]
program: |
  def open = 2; 3
  def sale = (1, 4); (2, 5); (2, 6); (3, 7)
  def output(k, s) = open(k) and s = sum[sale[k]]
output: |
  (2, 11)
  (3, 7)
---
name: constant-group
basis: derived
rules: [aggregate.group]
program: |
  def sale = (1, 4); (2, 5); (2, 6)
  def output = sum[sale[2]]
output: |
  (11)
---
name: filter-on-group-size
basis: derived
rules: [aggregate.result]
program: |
  def arc = (1, 2); (1, 3); (2, 3); (4, 1); (4, 2); (4, 3)
  def output(a) = arc(a, _) and count[arc[a]] >= 2
output: |
  (1)
  (4)
---
name: rank-by-counting
basis: derived
rules: [aggregate.group]
program: |
  def score = 50; 20; 80
  def output(s, r) = score(s) and r = count[t: score(t) and t >= s]
output: |
  (20, 3)
  (50, 2)
  (80, 1)
---
name: next-larger-value
basis: derived
rules: [aggregate.empty-group]
program: |
  def stop = 3; 8; 15
  def output(s, n) = stop(s) and n = min[t: stop(t) and t > s]
output: |
  (3, 8)
  (8, 15)
---
name: holders-of-the-maximum
basis: derived
rules: [aggregate.result]
program: |
  def height = (1, 9); (2, 4); (3, 9)
  def output(k) = height(k, max[height])
output: |
  (1)
  (3)
---
name: best-in-each-group
basis: derived
rules: [aggregate.group]
program: |
  def lap = (1, 1, 62); (1, 2, 59); (2, 1, 70); (2, 2, 71)
  def output(car, n) = exists(t: lap(car, n, t) and t = min[lap[car]])
output: |
  (1, 2)
  (2, 1)
---
name: spread-per-group
basis: derived
rules: [aggregate.result]
program: |
  def temp = (1, 3); (1, 10); (2, 6)
  def output(k, d) = temp(k, _) and d = max[temp[k]] - min[temp[k]]
output: |
  (1, 7)
  (2, 0)
---
name: sum-of-equal-group-counts
basis: derived
rules: [aggregate.nested]
program: |
  def arc = (1, 2); (1, 3); (2, 3); (2, 4); (3, 4)
  def degree[a] = count[arc[a]]
  def output = sum[degree]
output: |
  (5)
---
name: histogram-of-counts
basis: derived
rules: [aggregate.nested]
program: |
  def arc = (1, 2); (1, 3); (2, 3); (2, 4); (3, 4)
  def degree[a] = count[arc[a]]
  def output[d] = count[a: degree(a, d)]
output: |
  (1, 1)
  (2, 2)
---
name: negation-inside-aggregate
basis: derived
rules: [aggregate.last-column]
program: |
  def bill = (1, 10); (2, 20); (3, 40)
  def settled = 2; 5
  def output = sum[k, v: bill(k, v) and not settled(k)]
output: |
  (50)
---
name: disjunction-inside-group
basis: derived
rules: [aggregate.group-grounding]
program: |
  def arc = (1, 2); (2, 1); (2, 3)
  def output[n] = count[m: arc(n, m) or arc(m, n)]
output: |
  (1, 1)
  (2, 2)
  (3, 1)
---
name: sum-of-filtered-to-nothing
basis: derived
rules: [aggregate.empty]
program: |
  def n = 1; 2
  def output = sum[v: n(v) and v > 2]
output: ""
---
name: count-of-filtered-to-nothing
basis: derived
rules: [aggregate.empty]
program: |
  def n = 1; 2
  def output = count[v: n(v) and v < 0]
output: ""
---
name: empty-aggregate-empties-arithmetic
basis: decided
rules: [aggregate.empty, arith.sets]
program: |
  def n = 1; 2
  def output = sum[n] + max[v: n(v) and v > 7]
output: ""
---
name: group-without-tuples
basis: derived
rules: [aggregate.empty-group]
program: |
  def shop = 1; 2; 3
  def sale = (1, 5); (3, 6); (3, 7)
  def output(s, c) = shop(s) and c = count[sale[s]]
output: |
  (1, 1)
  (3, 2)
---
name: negated-comparison-keeps-empty-group
basis: derived
rules: [aggregate.empty-group]
program: |
  def shop = 1; 2; 3
  def sale = (1, 5); (3, 6); (3, 7)
  def output(s) = shop(s) and not count[sale[s]] > 1
output: |
  (1)
  (2)
---
name: opposite-comparison-drops-empty-group
basis: derived
rules: [aggregate.empty-group]
program: |
  def shop = 1; 2; 3
  def sale = (1, 5); (3, 6); (3, 7)
  def output(s) = shop(s) and count[sale[s]] <= 1
output: |
  (1)
---
name: zero-for-empty-group
basis: derived
rules: [aggregate.empty-group, override.default]
program: |
  def shop = 1; 2; 3
  def sale = (1, 5); (3, 6); (3, 7)
  def output[s in shop] = sum[sale[s]] <++ 0
output: |
  (1, 5)
  (2, 0)
  (3, 13)
---
name: group-variable-only-negated
basis: derived
rules: [aggregate.group-grounding]
program: |
  def n = 1; 2
  def ban = (1, 1)
  def output[k] = count[v: n(v) and not ban(k, v)]
error: ungrounded
---
name: group-grounded-in-one-branch-only
basis: derived
rules: [aggregate.group-grounding]
program: |
  def sale = (1, 5)
  def output[k] = sum[v: sale(k, v) or v = 1]
error: ungrounded
---
name: aggregate-variable-out-of-scope
basis: derived
rules: [aggregate.group]
program: |
  def n = 1; 2
  def output = sum[v: n(v)] + v
error: undefined
