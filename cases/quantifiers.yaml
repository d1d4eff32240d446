# exists and forall, alone and nested.
name: exists-with-a-named-domain
basis: derived
rules: [logic.exists-bindings, abstract.in]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def output(a) = num(a) and exists(b in even: b < a)
output: |
  (3)
  (4)
  (5)
---
name: exists-with-two-variables
basis: derived
rules: [logic.exists-bindings]
program: |
  def sale = {(1, 1, 5); (1, 2, 5); (2, 1, 7); (2, 3, 2); (3, 3, 9)}
  def output(i) = exists(s, q: sale(s, i, q) and q > 5)
output: |
  (1)
  (3)
---
name: exists-closed
basis: derived
rules: [logic.exists-bindings]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output = exists(a: arc(a, a))
output: |
  ()
---
name: exists-closed-and-false
basis: derived
rules: [logic.exists-bindings]
program: |
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output = exists(a: cost(a, a))
output: ""
---
name: no-greater-cost
basis: derived
rules: [logic.exists-bindings, logic.not]
program: |
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output(a) = exists(c: cost(a, c) and not exists(d: cost(_, d) and d > c))
output: |
  (5)
---
name: outer-variable-only-in-a-filter
basis: derived
rules: [logic.exists-bindings, ground.order-independent]
program: |
  def num = {1; 2; 3; 4; 5}
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a) = exists(b: arc(b, 3) and a > b + 2) and num(a)
output: |
  (4)
  (5)
---
name: two-levels-of-not-exists
basis: derived
rules: [logic.exists-bindings, logic.not]
program: |
  def num = {1; 2; 3; 4; 5}
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def cost = {(1, 10); (2, 20); (3, 10); (5, 40)}
  def output(a) = num(a) and not exists(b: arc(a, b) and not exists(c: cost(b, c)))
output: |
  (1)
  (2)
  (3)
  (5)
---
name: forall-over-a-named-domain
basis: derived
rules: [logic.forall]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def output(a) = num(a) and forall(b in even: a <= b)
output: |
  (1)
  (2)
---
name: forall-true
basis: derived
rules: [logic.forall]
program: |
  def even = {2; 4; 6}
  def output = forall(a in even: a > 1)
output: |
  ()
---
name: forall-with-one-counterexample
basis: derived
rules: [logic.forall]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def output = forall(a in even: num(a))
output: ""
---
name: division
basis: derived
rules: [logic.forall]
program: |
  def sale = {(1, 1, 5); (1, 2, 5); (2, 1, 7); (2, 3, 2); (3, 3, 9)}
  def wanted = {1; 2}
  def output(s) = sale(s, _, _) and forall(i in wanted: sale(s, i, _))
output: |
  (1)
---
name: division-by-an-empty-relation
basis: derived
rules: [logic.forall-empty]
program: |
  def num = {1; 2; 3; 4; 5}
  def sale = {(1, 1, 5); (1, 2, 5); (2, 1, 7); (2, 3, 2); (3, 3, 9)}
  def wanted(i) = num(i) and i > 50
  def output(s) = sale(s, _, _) and forall(i in wanted: sale(s, i, _))
output: |
  (1)
  (2)
  (3)
---
name: forall-with-two-domains
basis: derived
rules: [logic.forall]
program: |
  def num = {1; 2; 3; 4; 5}
  def low = {1; 2}
  def output(n) = num(n) and forall(a in low, b in low: a + b <= n)
output: |
  (4)
  (5)
---
name: forall-then-exists
basis: derived
rules: [logic.forall, logic.exists-bindings]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def output = forall(a in even: exists(b in num: a = b + 1))
output: |
  ()
---
name: exists-then-forall
basis: derived
rules: [logic.forall, logic.exists-bindings]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def output = exists(b in num: forall(a in even: a = b + 1))
output: ""
---
name: forall-inside-forall
basis: derived
rules: [logic.forall]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(n) = num(n) and forall(a in even: forall(b in num: arc(a, b) implies b <= n))
output: |
  (4)
  (5)
---
name: negated-forall
basis: derived
rules: [logic.forall, logic.not]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def output(a) = num(a) and not forall(b in even: a != b)
output: |
  (2)
  (4)
---
name: forall-with-a-disjunction
basis: derived
rules: [logic.forall, logic.or]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a) = num(a) and forall(b in even: b > a or arc(a, b))
output: |
  (1)
---
name: forall-with-a-negation
basis: derived
rules: [logic.forall, logic.not]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a) = num(a) and forall(b in even: not arc(a, b))
output: |
  (2)
  (3)
  (5)
---
name: forall-in-a-branch
basis: derived
rules: [logic.forall, logic.or]
program: |
  def num = {1; 2; 3; 4; 5}
  def even = {2; 4; 6}
  def output(a) = num(a) and (a = 5 or forall(b in even: b > a))
output: |
  (1)
  (5)
---
name: forall-implies-with-an-outer-variable
basis: derived
rules: [logic.forall-implies]
program: |
  def num = {1; 2; 3; 4; 5}
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a) = num(a) and forall(b: arc(a, b) implies b > a)
output: |
  (1)
  (2)
  (5)
---
name: forall-implies-with-two-variables
basis: derived
rules: [logic.forall-implies]
program: |
  def sale = {(1, 1, 5); (1, 2, 5); (2, 1, 7); (2, 3, 2); (3, 3, 9)}
  def output(s) = sale(s, _, _) and forall(i, q: sale(s, i, q) implies q >= 5)
output: |
  (1)
  (3)
---
name: forall-with-two-premises
basis: derived
rules: [logic.forall-implies, prec.right]
program: |
  def num = {1; 2; 3; 4; 5}
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a) = num(a) and forall(b, c: arc(a, b) implies arc(b, c) implies c != a)
output: |
  (2)
  (5)
---
name: forall-not-without-a-domain
basis: decided
rules: [logic.forall, ground.push-negation]
program: |
  def num = {1; 2; 3; 4; 5}
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output(a) = num(a) and forall(b: not arc(b, a))
output: |
  (5)
---
name: same-targets
basis: decided
rules: [logic.forall, ground.iff]
program: |
  def twin = {(1, 7); (1, 8); (2, 7); (3, 7); (3, 8)}
  def output(a, b) = twin(a, _) and twin(b, _) and a < b and forall(t: twin(a, t) iff twin(b, t))
output: |
  (1, 3)
---
name: exists-of-a-false-formula
basis: derived
rules: [logic.exists]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output = exists arc(2, 1)
output: ""
---
name: exists-of-a-wide-relation
basis: derived
rules: [logic.exists]
program: |
  def sale = {(1, 1, 5); (1, 2, 5); (2, 1, 7); (2, 3, 2); (3, 3, 9)}
  def output = exists sale
output: |
  ()
---
name: from-with-two-variables
basis: derived
rules: [abstract.from]
program: |
  def arc = {(1, 2); (1, 3); (2, 3); (3, 1); (4, 4)}
  def output = a + b from a, b where arc(a, b)
output: |
  (3)
  (4)
  (5)
  (8)
