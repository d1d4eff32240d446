# Joins, selections and projections over small integer relations.
name: swapped-columns
basis: derived
rules: [apply.variable]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(b, a) = arc(a, b)
output: |
  (1, 3)
  (2, 1)
  (3, 1)
  (3, 2)
  (4, 4)
---
name: two-steps
basis: derived
rules: [apply.join, logic.exists-bindings]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a, c) = exists(b: arc(a, b) and arc(b, c))
output: |
  (1, 1)
  (1, 3)
  (2, 1)
  (3, 2)
  (3, 3)
  (4, 4)
---
name: mutual-arcs
basis: derived
rules: [apply.join]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a, b) = arc(a, b) and arc(b, a)
output: |
  (1, 3)
  (3, 1)
  (4, 4)
---
name: triangles
basis: derived
rules: [apply.join]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a, b, c) = arc(a, b) and arc(b, c) and arc(c, a)
output: |
  (1, 2, 3)
  (2, 3, 1)
  (3, 1, 2)
  (4, 4, 4)
---
name: shared-target
basis: derived
rules: [apply.join, compare.application]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a, b) = exists(t: arc(a, t) and arc(b, t)) and a < b
output: |
  (1, 2)
---
name: no-shared-variable
basis: derived
rules: [apply.variable, logic.and]
program: |
  def even = {2; 4; 6}
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a, b) = even(a) and arc(1, b)
output: |
  (2, 2)
  (2, 3)
  (4, 2)
  (4, 3)
  (6, 2)
  (6, 3)
---
name: repeated-variable-in-three-columns
basis: derived
rules: [apply.repeated-variable]
program: |
  def sale = {(1, 1, 5); (1, 2, 5); (2, 1, 7); (2, 3, 2); (3, 3, 9)}
  def output(a, q) = sale(a, a, q)
output: |
  (1, 5)
  (3, 9)
---
name: repeated-variable-already-known
basis: derived
rules: [apply.repeated-variable]
program: |
  def num = {1; 2; 3; 4; 5}
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a) = num(a) and arc(a, a)
output: |
  (4)
---
name: repeated-variable-first-and-last
basis: derived
rules: [apply.repeated-variable]
program: |
  def sale = {(1, 1, 5); (1, 2, 5); (2, 1, 7); (2, 3, 2); (3, 3, 9)}
  def output(a, b) = sale(a, b, a)
output: |
  (2, 3)
---
name: projection-merges-duplicates
basis: derived
rules: [apply.wildcard, value.set]
program: |
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output(c) = cost(_, c)
output: |
  (10)
  (20)
  (40)
---
name: wildcards-in-two-applications
basis: derived
rules: [apply.wildcard]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output(a) = arc(a, _) and cost(a, _)
output: |
  (1)
  (2)
  (3)
---
name: constant-matches-nothing
basis: derived
rules: [apply.full]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(b) = arc(5, b)
output: ""
---
name: closed-conjunct-true
basis: derived
rules: [apply.full, logic.and]
program: |
  def even = {2; 4; 6}
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a) = even(a) and arc(3, 1)
output: |
  (2)
  (4)
  (6)
---
name: closed-conjunct-false
basis: derived
rules: [apply.full, logic.and]
program: |
  def even = {2; 4; 6}
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a) = even(a) and arc(2, 1)
output: ""
---
name: join-on-two-columns
basis: derived
rules: [apply.join]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def sale = {(1, 1, 5); (1, 2, 5); (2, 1, 7); (2, 3, 2); (3, 3, 9)}
  def output(a, b, q) = arc(a, b) and sale(a, b, q)
output: |
  (1, 2, 5)
  (2, 3, 2)
---
name: join-by-equality
basis: derived
rules: [ground.equality, apply.join]
program: |
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output(a, b) = exists(c, d: cost(a, c) and cost(b, d) and c = d and a != b)
output: |
  (1, 3)
  (3, 1)
---
name: join-with-an-empty-relation
basis: derived
rules: [apply.join, value.empty]
program: |
  def num = {1; 2; 3; 4; 5}
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def huge(a) = num(a) and a > 50
  def output(a, b) = arc(a, b) and huge(b)
output: ""
---
name: join-through-definitions
basis: derived
rules: [apply.join, def.parentheses]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def hop(a, c) = exists(b: arc(a, b) and arc(b, c))
  def home(a) = hop(a, a)
  def output(a, c) = home(a) and cost(a, c)
output: |
  (1, 10)
  (3, 10)
---
name: computed-argument-of-another-relation
basis: derived
rules: [apply.expression-argument]
program: |
  def num = {1; 2; 3; 4; 5}
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output(a, c) = num(a) and cost(a + 1, c)
output: |
  (1, 20)
  (2, 10)
  (4, 40)
---
name: product-as-an-argument
basis: derived
rules: [apply.expression-argument]
program: |
  def num = {1; 2; 3; 4; 5}
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output(a) = num(a) and cost(a, a * 10)
output: |
  (1)
  (2)
---
name: named-relation-as-an-argument
basis: derived
rules: [apply.relation-argument]
program: |
  def even = {2; 4; 6}
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a) = arc(a, even)
output: |
  (1)
  (4)
---
name: one-relation-in-two-arguments
basis: derived
rules: [apply.relation-argument]
program: |
  def sale = {(1, 1, 5); (1, 2, 5); (2, 1, 7); (2, 3, 2); (3, 3, 9)}
  def ends = {1; 2}
  def output(q) = sale(ends, ends, q) and q > 5
output: |
  (7)
---
name: partial-application-as-an-argument
basis: derived
rules: [apply.partial, apply.expression-argument]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output = cost[arc[1]]
output: |
  (10)
  (20)
---
name: revenue
basis: derived
rules: [arith.application, apply.join]
program: |
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def sale = {(1, 1, 5); (1, 2, 5); (2, 1, 7); (2, 3, 2); (3, 3, 9)}
  def output(s, i, v) = exists(q, c: sale(s, i, q) and cost(i, c) and v = q * c)
output: |
  (1, 1, 50)
  (1, 2, 100)
  (2, 1, 70)
  (2, 3, 20)
  (3, 3, 90)
---
name: domains-in-the-head
basis: derived
rules: [def.domain]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def output(a in even, b in num) = a = b + 1
output: |
  (2, 1)
  (4, 3)
  (6, 5)
---
name: composition-of-named-relations
basis: derived
rules: [compose.join]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output = arc . cost
output: |
  (1, 10)
  (1, 20)
  (2, 10)
  (3, 10)
---
name: quantified-names-are-reused-side-by-side
basis: derived
rules: [abstract.scope, logic.exists-bindings]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output(a) = exists(b: arc(a, b)) and exists(b: cost(a, b) and b > 10)
output: |
  (2)
---
name: negative-values
basis: derived
rules: [apply.join, arith.application]
program: |
  def shift = {(1, -3); (2, 0); (3, 4)}
  def output(a, v) = exists(s: shift(a, s) and v = a - s * 2)
output: |
  (1, 7)
  (2, 2)
  (3, -5)
---
name: twenty-columns-at-once
basis: derived
rules: [apply.join]
program: |
  def wide = 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20
  def output(v20, v19, v18, v17, v16, v15, v14, v13, v12, v11, v10, v9, v8, v7, v6, v5, v4, v3, v2, v1) =
    wide(v1, v2, v3, v4, v5, v6, v7, v8, v9, v10, v11, v12, v13, v14, v15, v16, v17, v18, v19, v20) and v1 < v20
output: |
  (20, 19, 18, 17, 16, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1)
