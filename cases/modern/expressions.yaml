# Definitions, abstractions and quantifiers in the modern dialect.
name: rules-are-united
dialect: modern
rules: [modern.rule]
program: |
  def output {1}
  def output(n): n = 2
  def output[3]: 4
output: |
  (1)
  (2)
  (3, 4)
---
name: empty-braces
dialect: modern
rules: [modern.rule]
program: |
  def output {}
output: ""
---
name: no-parameters
dialect: modern
rules: [modern.rule]
program: |
  def output(): 1 < 2
output: |
  ()
---
name: constants-in-a-head
dialect: modern
rules: [modern.rule]
program: |
  def output(:quay, "north", n): n = 7
output: |
  (:quay, "north", 7)
---
name: recursion
dialect: modern
rules: [modern.rule, modern.quantifier]
program: |
  def lane {(1, 2); (2, 3); (2, 4)}
  def route(a, b): lane(a, b) or exists((c) | route(a, c) and lane(c, b))
  def output {route[1]}
output: |
  (2)
  (3)
  (4)
---
name: body-takes-a-product
dialect: modern
rules: [modern.rule]
program: |
  def output[n in {1; 2}]: n * 10, "kg"
output: |
  (1, 10, "kg")
  (2, 20, "kg")
---
name: operator-definition
dialect: modern
rules: [modern.rule]
basis: decided
program: |
  @inline
  def (⊕)[a, b]: a * b + 1
  def output {3 ⊕ 4}
output: |
  (13)
---
name: trailing-semicolon
dialect: modern
rules: [modern.rule]
program: |
  def output {
      (1, 2);
      (3, 4);
  }
output: |
  (1, 2)
  (3, 4)
---
name: round-bindings-in-braces
dialect: modern
rules: [modern.rule-in-braces]
basis: decided
program: |
  def lane {(1, 2); (2, 3); (2, 4)}
  def output {(b, a): lane(a, b) and b > 2}
output: |
  (3, 2)
  (4, 2)
---
name: nested-abstractions
dialect: modern
rules: [modern.abstraction]
program: |
  def lane {(1, 2); (2, 3); (2, 4)}
  def output {[a]: (b): lane(a, b) and a = 2}
output: |
  (2, 3)
  (2, 4)
---
name: applied-abstraction
dialect: modern
rules: [modern.abstraction]
program: |
  def output {{[n]: n + 1}[4]}
output: |
  (5)
---
name: abstraction-with-no-bindings
dialect: modern
rules: [modern.abstraction]
program: |
  def output {([]: 6), 7}
output: |
  (6, 7)
---
name: grouped-sum
dialect: modern
rules: [modern.abstraction]
basis: decided
program: |
  def lane {(1, 2); (2, 3); (2, 4)}
  def output[a]: sum[(b): lane(a, b)]
output: |
  (1, 2)
  (2, 7)
---
name: where-grounds
dialect: modern
rules: [modern.where]
program: |
  def lane {(1, 2); (2, 3); (2, 4)}
  def output[b]: b * 100 where lane(2, b)
output: |
  (3, 300)
  (4, 400)
---
name: where-twice
dialect: modern
rules: [modern.where]
program: |
  def output[n in {1; 2; 3}]: n where n > 1 where n < 3
output: |
  (2, 2)
---
name: where-takes-a-disjunction
dialect: modern
rules: [modern.where, modern.grouping]
basis: decided
program: |
  def output[n in {1; 2; 3}]: 0 where n = 1 or n = 3
output: |
  (1, 0)
  (3, 0)
---
name: where-in-an-argument
dialect: modern
rules: [modern.where, modern.grouping]
basis: decided
program: |
  def lane {(1, 2); (2, 3); (2, 4)}
  def output {sum[[a, b]: b where lane(a, b)]}
output: |
  (9)
---
name: body-takes-a-semicolon
dialect: modern
rules: [modern.grouping]
basis: decided
program: |
  def output {[n in {1}]: n; 5}
output: |
  (1, 1)
  (1, 5)
---
name: abstraction-as-last-argument
dialect: modern
rules: [modern.grouping]
basis: decided
program: |
  def lane {(1, 2); (2, 3); (2, 4)}
  def output {diff[{1; 2; 3}, (a): lane(a, _)]}
output: |
  (3)
---
name: exists-with-two-variables
dialect: modern
rules: [modern.quantifier]
program: |
  def lane {(1, 2); (2, 3); (2, 4)}
  def output(a): exists((b, c) | lane(a, b) and lane(b, c))
output: |
  (1)
---
name: not-exists
dialect: modern
rules: [modern.quantifier]
program: |
  def lane {(1, 2); (2, 3); (2, 4)}
  def output(b): lane(_, b) and not exists((c) | lane(b, c))
output: |
  (3)
  (4)
---
name: forall-with-implies
dialect: modern
rules: [modern.quantifier]
program: |
  def lane {(1, 2); (2, 3); (2, 4)}
  def output {forall((a, b) | lane(a, b) implies a < b)}
output: |
  ()
---
name: forall-over-nothing
dialect: modern
rules: [modern.quantifier]
program: |
  def none {}
  def output {forall((n in none) | n > n)}
output: |
  ()
---
name: nested-conditionals
dialect: modern
rules: [modern.conditional]
program: |
  def output[n in {-4; 0; 9}]: if_then_else[n < 0, "aft", if_then_else[n = 0, "mid", "fore"]]
output: |
  (-4, "aft")
  (0, "mid")
  (9, "fore")
---
name: relation-parameter-in-round-head
dialect: modern
rules: [modern.relation-parameter]
program: |
  def lane {(1, 2); (2, 3); (2, 4)}
  @inline
  def back({R}, b, a): R(a, b)
  def output {back[lane][2]}
output: |
  (1)
---
name: capital-variable-is-first-order
dialect: modern
rules: [modern.relation-parameter, modern.quantifier]
program: |
  def lane {(1, 2); (2, 3); (2, 4)}
  def output(A): exists((B) | lane(A, B))
output: |
  (1)
  (2)
---
name: any-run-in-front
dialect: modern
rules: [modern.any-run]
program: |
  def log {(1, "a"); ("b"); (2, 3, "c")}
  def output(text): log(_..., text)
output: |
  ("a")
  ("b")
  ("c")
---
name: any-run-under-not
dialect: modern
rules: [modern.any-run]
program: |
  def log {(1, "a"); (2)}
  def output(n in {1; 2; 3}): not log(n, _...)
output: |
  (3)
---
name: ellipsis-character
dialect: modern
rules: [modern.any-run]
program: |
  def lane {(1, 2); (2, 3); (2, 4)}
  def output(rest…): lane(1, rest…)
output: |
  (2)
