# First-order, fixed-arity recursion over small integer relations.
name: right-linear-chain
basis: derived
rules: [recursion.linear]
program: |
  def arc = (1, 2); (2, 3); (3, 4)
  def path(a, b) = arc(a, b)
  def path(a, b) = exists(m: arc(a, m) and path(m, b))
  def output(a, b) = path(a, b)
output: |
  (1, 2)
  (1, 3)
  (1, 4)
  (2, 3)
  (2, 4)
  (3, 4)
---
name: left-linear-diamond
basis: derived
rules: [recursion.linear]
program: |
  def arc = (1, 2); (1, 3); (2, 4); (3, 4)
  def path(a, b) = arc(a, b) or exists(m: path(a, m) and arc(m, b))
  def output(a, b) = path(a, b)
output: |
  (1, 2)
  (1, 3)
  (1, 4)
  (2, 4)
  (3, 4)
---
name: recursive-rule-written-first
basis: derived
rules: [recursion.linear]
program: |
  def path(a, b) = exists(m: path(a, m) and arc(m, b))
  def path(a, b) = arc(a, b)
  def arc = (5, 6); (6, 7)
  def output(a, b) = path(a, b)
output: |
  (5, 6)
  (5, 7)
  (6, 7)
---
name: output-is-recursive
basis: derived
rules: [recursion.linear]
program: |
  def arc = (1, 3); (3, 5); (2, 4)
  def output(n) = n = 1 or exists(m: output(m) and arc(m, n))
output: |
  (1)
  (3)
  (5)
---
name: self-loop
basis: derived
rules: [recursion.linear]
program: |
  def arc = (1, 1); (1, 2)
  def path(a, b) = arc(a, b) or exists(m: path(a, m) and arc(m, b))
  def output(a, b) = path(a, b)
output: |
  (1, 1)
  (1, 2)
---
name: nodes-on-a-cycle
basis: derived
rules: [recursion.linear]
program: |
  def arc = (1, 2); (2, 3); (3, 4); (4, 2); (4, 5)
  def path(a, b) = arc(a, b) or exists(m: path(a, m) and arc(m, b))
  def output(n) = path(n, n)
output: |
  (2)
  (3)
  (4)
---
name: constant-selects-from-closure
basis: derived
rules: [recursion.linear]
program: |
  def arc = (1, 2); (2, 3); (7, 3); (3, 4); (8, 9)
  def path(a, b) = arc(a, b) or exists(m: path(a, m) and arc(m, b))
  def output(a) = path(a, 3)
output: |
  (1)
  (2)
  (7)
---
name: two-seeds
basis: derived
rules: [recursion.linear]
program: |
  def arc = (1, 2); (2, 3); (10, 11); (20, 21)
  def seen(n) = n = 1 or n = 10
  def seen(n) = exists(m: seen(m) and arc(m, n))
  def output(n) = seen(n)
output: |
  (1)
  (2)
  (3)
  (10)
  (11)
---
name: two-recursive-rules
basis: derived
rules: [recursion.linear]
program: |
  def arc = (1, 2); (3, 2); (3, 4); (5, 6)
  def joined(n) = n = 1
  def joined(n) = exists(m: joined(m) and arc(m, n))
  def joined(n) = exists(m: joined(m) and arc(n, m))
  def output(n) = joined(n)
output: |
  (1)
  (2)
  (3)
  (4)
---
name: symmetric-closure
basis: derived
rules: [recursion.linear]
program: |
  def link(a, b) = a = 1 and b = 2 or a = 3 and b = 3
  def link(a, b) = link(b, a)
  def output(a, b) = link(a, b)
output: |
  (1, 2)
  (2, 1)
  (3, 3)
---
name: rotate-columns
basis: derived
rules: [recursion.linear]
program: |
  def turn = (1, 2, 3)
  def turn(a, b, c) = turn(c, a, b)
  def output(a, b, c) = turn(a, b, c)
output: |
  (1, 2, 3)
  (2, 3, 1)
  (3, 1, 2)
---
name: count-up-to-a-bound
basis: derived
rules: [recursion.rounds]
program: |
  def upto(n) = n = 1 or exists(m: upto(m) and m < 5 and n = m + 1)
  def output(n) = upto(n)
output: |
  (1)
  (2)
  (3)
  (4)
  (5)
---
name: count-down-below-zero
basis: derived
rules: [recursion.rounds]
program: |
  def fall(n) = n = 4 or exists(m: fall(m) and n = m - 3 and n > -6)
  def output(n) = fall(n)
output: |
  (-5)
  (-2)
  (1)
  (4)
---
name: orbit-under-remainder
basis: derived
rules: [recursion.rounds]
program: |
  def orbit(n) = n = 1 or exists(m: orbit(m) and n = (m * 2) % 7)
  def output(n) = orbit(n)
output: |
  (1)
  (2)
  (4)
---
name: pairs-of-a-sequence
basis: derived
rules: [recursion.rounds]
program: |
  def step(i, a, b) = i = 1 and a = 2 and b = 1
  def step(i, a, b) = exists(j, p: step(j, p, a) and j < 6 and i = j + 1 and b = p + a)
  def output(i, a) = step(i, a, _)
output: |
  (1, 2)
  (2, 1)
  (3, 3)
  (4, 4)
  (5, 7)
  (6, 11)
---
name: running-product
basis: derived
rules: [recursion.rounds]
program: |
  def grow(n, f) = n = 1 and f = 1
  def grow(n, f) = exists(m, g: grow(m, g) and m < 5 and n = m + 1 and f = g * n)
  def output(n, f) = grow(n, f)
output: |
  (1, 1)
  (2, 2)
  (3, 6)
  (4, 24)
  (5, 120)
---
name: euclid-by-rounds
basis: derived
rules: [recursion.rounds]
program: |
  def pair(a, b) = a = 48 and b = 18
  def pair(a, b) = exists(p: pair(p, a) and a > 0 and b = p % a)
  def output(g) = pair(g, 0)
output: |
  (6)
---
name: depth-in-a-tree
basis: derived
rules: [recursion.linear]
program: |
  def child = (1, 2); (1, 3); (3, 4); (4, 5)
  def depth(n, d) = n = 1 and d = 0
  def depth(n, d) = exists(p, e: depth(p, e) and child(p, n) and d = e + 1)
  def output(n, d) = depth(n, d)
output: |
  (1, 0)
  (2, 1)
  (3, 1)
  (4, 2)
  (5, 3)
---
name: every-path-length
basis: derived
rules: [recursion.linear]
program: |
  def arc = (1, 2); (2, 3); (1, 3); (3, 4)
  def hops(n, k) = arc(1, n) and k = 1
  def hops(n, k) = exists(m, j: hops(m, j) and arc(m, n) and k = j + 1)
  def output(n, k) = hops(n, k)
output: |
  (2, 1)
  (3, 1)
  (3, 2)
  (4, 2)
  (4, 3)
---
name: same-generation
basis: derived
rules: [recursion.linear]
program: |
  def up = (2, 1); (3, 1); (4, 2); (5, 3)
  def peer(a, b) = exists(p: up(a, p) and up(b, p))
  def peer(a, b) = exists(p, q: up(a, p) and peer(p, q) and up(b, q))
  def output(a, b) = peer(a, b) and a < b
output: |
  (2, 3)
  (4, 5)
---
name: base-case-is-empty
basis: derived
rules: [recursion.least]
program: |
  def arc = (1, 2); (2, 1)
  def seen(n) = arc(n, 9) or exists(m: seen(m) and arc(m, n))
  def output(n) = seen(n)
output: ""
---
name: unreached-cycle-stays-out
basis: derived
rules: [recursion.least]
program: |
  def arc = (1, 2); (3, 4); (4, 3); (4, 2)
  def seen(n) = n = 1 or exists(m: seen(m) and arc(m, n))
  def output(n) = seen(n)
output: |
  (1)
  (2)
---
name: rule-that-copies-itself
basis: derived
rules: [recursion.least]
program: |
  def kept = 6; 7
  def kept(n) = kept(n)
  def output(n) = kept(n)
output: |
  (6)
  (7)
---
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
