# Non-linear, mutual and stratified recursion over small integer relations.
name: closure-by-squaring
basis: derived
rules: [recursion.non-linear]
program: |
  def arc = (1, 2); (2, 3); (3, 4); (4, 5); (5, 6)
  def path(a, b) = arc(a, b) or exists(m: path(a, m) and path(m, b))
  def output(b) = path(1, b)
output: |
  (2)
  (3)
  (4)
  (5)
  (6)
---
name: sums-of-members
basis: derived
rules: [recursion.non-linear]
program: |
  def amount(n) = n = 3 or n = 5
  def amount(n) = exists(a, b: amount(a) and amount(b) and n = a + b and n <= 11)
  def output(n) = amount(n)
output: |
  (3)
  (5)
  (6)
  (8)
  (9)
  (10)
  (11)
---
name: old-tuple-joins-new-tuple
basis: derived
rules: [recursion.non-linear]
program: |
  def recipe = (1, 1, 2); (2, 2, 3); (1, 3, 4); (4, 9, 5)
  def made(n) = n = 1 or exists(a, b: made(a) and made(b) and recipe(a, b, n))
  def output(n) = made(n)
output: |
  (1)
  (2)
  (3)
  (4)
---
name: odd-and-even-walks
basis: derived
rules: [recursion.mutual]
program: |
  def arc = (1, 2); (2, 3); (3, 4)
  def odd(a, b) = arc(a, b) or exists(m: even(a, m) and arc(m, b))
  def even(a, b) = exists(m: odd(a, m) and arc(m, b))
  def output(a, b) = odd(a, b)
output: |
  (1, 2)
  (1, 4)
  (2, 3)
  (3, 4)
---
name: ring-of-three
basis: derived
rules: [recursion.mutual]
program: |
  def red(n) = n = 0 or exists(m: blue(m) and m < 8 and n = m + 1)
  def green(n) = exists(m: red(m) and n = m + 1)
  def blue(n) = exists(m: green(m) and n = m + 1)
  def output(n) = green(n)
output: |
  (1)
  (4)
  (7)
---
name: mutual-with-different-arities
basis: derived
rules: [recursion.mutual]
program: |
  def arc = (1, 2); (2, 3); (4, 1)
  def seen(n) = n = 1 or used(_, n)
  def used(a, b) = seen(a) and arc(a, b)
  def output(a, b) = used(a, b)
output: |
  (1, 2)
  (2, 3)
---
name: negated-base-relation
basis: derived
rules: [recursion.stratified]
program: |
  def arc = (1, 2); (2, 3); (3, 4); (1, 5)
  def closed = 3; 9
  def seen(n) = n = 1 or exists(m: seen(m) and arc(m, n) and not closed(n))
  def output(n) = seen(n)
output: |
  (1)
  (2)
  (5)
---
name: pairs-with-no-path
basis: derived
rules: [recursion.stratified]
program: |
  def node = 1; 2; 3
  def arc = (1, 2); (2, 3)
  def path(a, b) = arc(a, b) or exists(m: path(a, m) and arc(m, b))
  def output(a, b) = node(a) and node(b) and a != b and not path(a, b)
output: |
  (2, 1)
  (3, 1)
  (3, 2)
---
name: recursion-over-negated-recursion
basis: derived
rules: [recursion.stratified]
program: |
  def leak = (7, 8); (8, 3)
  def arc = (1, 2); (2, 3); (3, 4); (2, 5)
  def wet(n) = n = 7 or exists(m: wet(m) and leak(m, n))
  def dry(n) = n = 1 or exists(m: dry(m) and arc(m, n) and not wet(n))
  def output(n) = dry(n)
output: |
  (1)
  (2)
  (5)
---
name: drop-implied-arcs
basis: derived
rules: [recursion.stratified]
program: |
  def arc = (1, 2); (2, 3); (3, 4); (1, 4); (2, 4)
  def path(a, b) = arc(a, b) or exists(m: path(a, m) and arc(m, b))
  def output(a, b) = arc(a, b) and not exists(m: arc(a, m) and path(m, b))
output: |
  (1, 2)
  (2, 3)
  (3, 4)
---
name: reaches-every-target
basis: derived
rules: [recursion.stratified]
program: |
  def arc = (1, 2); (2, 3); (2, 4); (5, 3)
  def target = 3; 4
  def path(a, b) = arc(a, b) or exists(m: path(a, m) and arc(m, b))
  def output(a) = arc(a, _) and forall(t in target: path(a, t))
output: |
  (1)
  (2)
---
name: least-member-of-each-island
basis: derived
rules: [recursion.stratified, aggregate.group]
program: |
  def arc = (2, 1); (2, 3); (5, 4)
  def link(a, b) = arc(a, b) or arc(b, a)
  def near(a, b) = link(a, b) or exists(m: near(a, m) and link(m, b))
  def output(a, low) = link(a, _) and low = min[near[a]]
output: |
  (1, 1)
  (2, 1)
  (3, 1)
  (4, 4)
  (5, 4)
---
name: lightest-route-after-all-routes
basis: derived
rules: [recursion.stratified, aggregate.group]
program: |
  def road = (1, 2, 4); (1, 3, 1); (3, 2, 1); (2, 4, 5)
  def cost(n, c) = road(1, n, c)
  def cost(n, c) = exists(m, a, b: cost(m, a) and road(m, n, b) and c = a + b)
  def output(n, c) = cost(n, _) and c = min[cost[n]]
output: |
  (2, 2)
  (3, 1)
  (4, 7)
---
name: size-of-closure
basis: derived
rules: [recursion.stratified]
program: |
  def arc = (1, 2); (2, 3); (3, 1); (3, 4)
  def path(a, b) = arc(a, b) or exists(m: path(a, m) and arc(m, b))
  def output = count[path]
output: |
  (12)
---
name: aggregate-seeds-recursion
basis: derived
rules: [recursion.stratified]
program: |
  def level = 2; 6; 4
  def drain(n) = n = max[level] or exists(m: drain(m) and m > 0 and n = m - 3)
  def output(n) = drain(n)
output: |
  (0)
  (3)
  (6)
---
name: column-missing-from-recursive-rule
basis: derived
rules: [recursion.grounding]
program: |
  def arc = (1, 2)
  def path(a, b) = arc(a, b) or exists(m: path(a, m) and arc(m, _))
  def output(a, b) = path(a, b)
error: ungrounded
---
name: base-rule-not-grounded
basis: decided
rules: [recursion.infinite]
program: |
  def arc = (1, 2)
  def path(a, b) = a = b or exists(m: path(a, m) and arc(m, b))
  def output(a, b) = path(a, b)
error: ungrounded
---
name: unbound-middle-variable
basis: derived
rules: [recursion.linear]
program: |
  def arc = (1, 2)
  def path(a, b) = arc(a, b) or path(a, m) and arc(m, b)
  def output(a, b) = path(a, b)
error: undefined
