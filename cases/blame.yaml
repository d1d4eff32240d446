# Where an `ungrounded` error points.
name: waiting-variable-is-not-blamed
basis: decided
rules: [diag.ungrounded-place]
program: |
  def output(big, small) = big = small * 3
error: ungrounded
points-at: 1:17
---
name: first-of-a-circle-is-blamed
basis: decided
rules: [diag.ungrounded-place]
program: |
  def output(left, right) = right = left
error: ungrounded
points-at: 1:12
---
name: grounded-variable-is-not-blamed
basis: decided
rules: [diag.ungrounded-place]
program: |
  def size = 2; 4
  def output(a, b) = size(a) and b > a
error: ungrounded
points-at: 2:15
---
name: unused-variable-is-blamed
basis: decided
rules: [diag.ungrounded-place]
program: |
  def size = 2; 4
  def output(a) = exists(idle: size(a))
error: ungrounded
points-at: 2:24
---
name: variable-inside-an-aggregate-is-blamed
basis: decided
rules: [diag.ungrounded-place]
program: |
  def output(total) = total = sum[n: n > 7]
error: ungrounded
points-at: 1:33
---
name: group-variable-is-blamed-not-the-result
basis: decided
rules: [diag.ungrounded-place]
program: |
  def size = 2; 4
  def output(total, floor) = total = sum[n: size(n) and n > floor]
error: ungrounded
points-at: 2:19
---
name: variable-inside-a-negation-is-blamed
basis: decided
rules: [diag.ungrounded-place]
program: |
  def size = 2; 4
  def output(a) = size(a) and not exists(b: b > a)
error: ungrounded
points-at: 2:40
---
name: variable-missing-from-a-branch-is-blamed
basis: decided
rules: [diag.ungrounded-place]
program: |
  def size = 2; 4
  def output(a, b) = size(a) and size(b) or size(a)
error: ungrounded
points-at: 2:15
---
name: outer-name-is-blamed-through-inlining
basis: decided
rules: [diag.ungrounded-place]
program: |
  def area[side] = side * side
  def output(edge) = area[edge] = 49
error: ungrounded
points-at: 2:12
---
name: inner-variable-of-an-inlined-definition-is-blamed
basis: decided
rules: [diag.ungrounded-place]
program: |
  def has_more(n) = exists(more: more > n)
  def output = has_more(3)
error: ungrounded
points-at: 1:26
---
name: name-is-blamed-before-a-wildcard
basis: decided
rules: [diag.ungrounded-place]
program: |
  def output(n) = _ < n
error: ungrounded
points-at: 1:12
---
name: parts-are-blamed-not-the-value
basis: decided
rules: [diag.ungrounded-place]
program: |
  value type Tag = Int
  def output(tag, n) = ^Tag(n, tag) and n > 0
error: ungrounded
points-at: 2:12
---
name: application-is-blamed-when-no-variable-is-written
basis: decided
rules: [diag.ungrounded-place]
program: |
  def output = 3, String
error: ungrounded
points-at: 1:17
---
name: use-of-endless-recursion-is-blamed
basis: decided
rules: [diag.ungrounded-place]
program: |
  def huge(n) = n > 50 or huge(n * 3)
  def output = 1, huge(2)
error: ungrounded
points-at: 2:17
---
name: blame-follows-a-chain-of-functions
basis: decided
rules: [diag.ungrounded-place]
program: |
  def output(c, b, a) = c = b * 2 and b = a * 2
error: ungrounded
points-at: 1:18
---
name: result-of-an-aggregate-waits-for-its-group
basis: decided
rules: [diag.ungrounded-place]
program: |
  def size = 2; 4
  def output(total, floor) = sum[n: size(n) and n > floor](total)
error: ungrounded
points-at: 2:19
