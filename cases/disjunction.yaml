# Disjunctions and unions in every position.
name: both-directions
basis: derived
rules: [logic.or]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a, b) = arc(a, b) or arc(b, a)
output: |
  (1, 2)
  (1, 3)
  (2, 1)
  (2, 3)
  (3, 1)
  (3, 2)
  (4, 4)
---
name: union-of-two-names
basis: derived
rules: [union.set]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def output = num; even
output: |
  (1)
  (2)
  (3)
  (4)
  (5)
  (6)
---
name: union-of-pairs
basis: derived
rules: [union.set]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output = arc; cost
output: |
  (1, 2)
  (1, 3)
  (1, 10)
  (2, 3)
  (2, 20)
  (3, 1)
  (3, 10)
  (4, 4)
  (5, 40)
---
name: union-with-itself
basis: derived
rules: [union.set, value.set]
program: |
  def even = {2; 4; 6}
  def output = even; even
output: |
  (2)
  (4)
  (6)
---
name: two-constant-rules
basis: derived
rules: [def.union]
program: |
  def output = 11
  def output = 12
output: |
  (11)
  (12)
---
name: rules-with-different-parameter-names
basis: derived
rules: [def.union]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def touched(a) = arc(a, 3)
  def touched(b) = arc(3, b)
  def touched(c) = cost(c, 40)
  def output = touched
output: |
  (1)
  (2)
  (5)
---
name: rules-with-swapped-parameters
basis: derived
rules: [def.union]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a, b) = arc(a, b) and b = 2
  def output(b, a) = arc(a, b) and a = 2
output: |
  (1, 2)
  (3, 2)
---
name: filter-after-the-generator
basis: derived
rules: [logic.or]
program: |
  def num = {1; 2; 3; 4; 5}
  def output(a) = num(a) and (a < 2 or a > 4)
output: |
  (1)
  (5)
---
name: filter-before-the-generator
basis: derived
rules: [logic.or, ground.order-independent]
program: |
  def even = {2; 4; 6}
  def output(a) = (a < 3 or a > 5) and even(a)
output: |
  (2)
  (6)
---
name: generator-then-filter
basis: derived
rules: [ground.or]
program: |
  def even = {2; 4; 6}
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output(a) = (even(a) or cost(a, 10)) and a < 4
output: |
  (1)
  (2)
  (3)
---
name: two-disjunctions-joined
basis: derived
rules: [ground.or, apply.join]
program: |
  def even = {2; 4; 6}
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output(a) = (even(a) or arc(a, 2)) and (cost(a, _) or a = 6)
output: |
  (1)
  (2)
  (6)
---
name: two-disjunctions-multiplied
basis: derived
rules: [ground.or]
program: |
  def output(a, b) = (a = 1 or a = 2) and (b = 8 or b = 9)
output: |
  (1, 8)
  (1, 9)
  (2, 8)
  (2, 9)
---
name: branches-keep-their-pairs
basis: derived
rules: [ground.or]
program: |
  def output(a, b) = a = 1 and b = 8 or b = 9 and a = 2
output: |
  (1, 8)
  (2, 9)
---
name: branches-test-different-variables
basis: derived
rules: [logic.or]
program: |
  def even = {2; 4; 6}
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a, b) = arc(a, b) and (even(a) or even(b))
output: |
  (1, 2)
  (2, 3)
  (4, 4)
---
name: branches-ground-from-an-outer-variable
basis: derived
rules: [ground.or]
program: |
  def even = {2; 4; 6}
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output(a, b) = even(a) and (arc(a, b) or cost(a, b))
output: |
  (2, 3)
  (2, 20)
  (4, 4)
---
name: inside-exists
basis: derived
rules: [logic.or, logic.exists-bindings]
program: |
  def even = {2; 4; 6}
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a) = exists(b: (arc(a, b) or arc(b, a)) and even(b))
output: |
  (1)
  (3)
  (4)
---
name: exists-inside-each-branch
basis: derived
rules: [logic.or, logic.exists-bindings]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output(a) = exists(b: arc(b, a) and b > 2) or exists(c: cost(a, c) and c > 30)
output: |
  (1)
  (4)
  (5)
---
name: negated-branch
basis: derived
rules: [logic.or, logic.not]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output(a) = num(a) and (even(a) or not cost(a, 10))
output: |
  (2)
  (4)
  (5)
---
name: nested-three-deep
basis: derived
rules: [logic.or, logic.and]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output(a) = num(a) and (a = 1 or a > 2 and (even(a) or cost(a, 40)))
output: |
  (1)
  (4)
  (5)
---
name: closed-branch-true
basis: derived
rules: [logic.or]
program: |
  def even = {2; 4; 6}
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a) = even(a) and (a = 2 or arc(4, 4))
output: |
  (2)
  (4)
  (6)
---
name: closed-branch-false
basis: derived
rules: [logic.or]
program: |
  def even = {2; 4; 6}
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a) = even(a) and (arc(5, 5) or a = 4)
output: |
  (4)
---
name: empty-first-branch
basis: derived
rules: [logic.or, value.empty]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a) = arc(a, 9) or arc(a, 3)
output: |
  (1)
  (2)
---
name: union-as-a-domain
basis: derived
rules: [union.set, abstract.in]
program: |
  def even = {2; 4; 6}
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a in {even; 1}) = arc(a, _)
output: |
  (1)
  (2)
  (4)
---
name: union-applied
basis: derived
rules: [union.set, apply.any-expression]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output = {arc; cost}[1]
output: |
  (2)
  (3)
  (10)
---
name: union-inside-a-product
basis: derived
rules: [union.set, product.concatenate]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output = (arc[1]; 7), cost[5]
output: |
  (2, 40)
  (3, 40)
  (7, 40)
---
name: implication-as-a-filter
basis: derived
rules: [logic.implies]
program: |
  def even = {2; 4; 6}
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a, b) = arc(a, b) and (a < b implies even(b))
output: |
  (1, 2)
  (3, 1)
  (4, 4)
---
name: equivalence-as-a-filter
basis: derived
rules: [logic.iff]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a) = num(a) and (even(a) iff arc(a, _))
output: |
  (2)
  (4)
  (5)
---
name: exclusive-or-as-a-filter
basis: derived
rules: [logic.xor]
program: |
  def num = {1; 2; 3; 4; 5}
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output(a) = num(a) and (cost(a, _) xor arc(_, a))
output: |
  (4)
  (5)
