# What equations between tuples settle before grounding starts.
name: negated-trivial-equation-is-false
basis: decided
rules: [ground.false, ground.equations]
program: |
  def few = 1; 2
  def output(a, b) = few(a) and not a(a) and b > a
output: ""
---
name: shortest-path-with-one-from
basis: decided
rules: [ground.exists-in-branches]
program: |
  def road = (1, 2, 4); (2, 3, 1); (1, 3, 7)
  def best[a, b] = min[road[a, b]; best[a, via] + road[via, b] from via]
  def output = best
output: |
  (1, 2, 4)
  (1, 3, 5)
  (2, 3, 1)
---
name: variable-of-two-disjunctions-stays-outside
basis: decided
rules: [ground.exists-in-branches, ground.or-all-branches]
program: |
  def few = 1; 2
  def pair = (1, 5); (2, 6)
  def output(a) = exists(b: (few(a) or pair(a, b)) and (few(a) or pair(b, a)))
error: ungrounded
---
name: variable-shared-by-branches-is-one-per-branch
basis: decided
rules: [ground.exists-in-branches]
program: |
  def pair = (1, 5); (2, 6)
  def output(a) = exists(b: pair(a, b) or pair(b, a) or a = 9)
output: |
  (1)
  (2)
  (5)
  (6)
  (9)
---
name: moved-variable-must-still-be-grounded
basis: decided
rules: [ground.exists-in-branches]
program: |
  def few = 1; 2
  def output(a) = few(a) and exists(b: a = 1 or b > a)
error: ungrounded
---
name: moved-variable-under-a-negation
basis: decided
rules: [ground.exists-in-branches]
program: |
  def few = 1; 2; 3
  def pair = (1, 5)
  def output(a) = few(a) and not exists(b: a = 3 or pair(a, b))
output: |
  (2)
---
name: too-many-columns-beside-a-run-is-false
basis: decided
rules: [ground.false, ground.equations]
program: |
  def output(m) = m > 0 and exists(t..., a, b: 7(t..., a, b))
output: ""
---
name: finite-node-has-a-known-length
basis: decided
rules: [ground.equations]
program: |
  def few = 1; 2
  def pair(a, b) = few(a) and b = a * 10
  def output = pair <: subtract
output: |
  (1, 10, -9)
  (2, 20, -18)
