# Conditionals, relational operators, user-defined operators and specialization.
name: condition-with-quantifier
basis: derived
rules: [if.meaning]
program: |
  def pet = ("Al", "cat")
  def output[p in {"Al"; "Bo"}] = if exists pet[p] then pet[p] else "none" end
output: |
  ("Al", "cat")
  ("Bo", "none")
---
name: conditional-as-condition
basis: derived
rules: [if.branches]
program: |
  def output[n in {1; 2; 3}] = if if n > 1 then n < 3 else true end then 'y' else 'n' end
output: |
  (1, 'y')
  (2, 'y')
  (3, 'n')
---
name: conditional-as-argument
basis: derived
rules: [if.syntax]
program: |
  def name = (0, "even"); (1, "odd")
  def output = name[if 7 % 2 = 1 then 1 else 0 end]
output: |
  ("odd")
---
name: conditional-applied
basis: derived
rules: [if.branches]
program: |
  def output = (if 2 > 3 then (1, "a") else (1, "b") end)[1]
output: |
  ("b")
---
name: union-and-product-in-branch
basis: derived
rules: [if.syntax]
program: |
  def output = if true then 1, 2; 3 else 4 end
output: |
  (1, 2)
  (3)
---
name: conditional-inside-sum
basis: derived
rules: [if.meaning, aggregate.last-column]
program: |
  def entry = (1, "in", 10); (2, "out", 4); (3, "in", 10)
  def output = sum[i, kind: if kind = "in" then entry[i, kind] else -entry[i, kind] end]
output: |
  (16)
---
name: conditional-under-not
basis: derived
rules: [if.branches]
program: |
  def output(n) = {1; 2; 3; 4}(n) and not (if n < 3 then n = 1 else n = 4 end)
output: |
  (2)
  (3)
---
name: empty-else-needs-no-ground
basis: decided
rules: [if.grounding]
program: |
  def member = 1; 2
  def output[n] = if member(n) then n * 2 else {} end
output: |
  (1, 2)
  (2, 4)
---
name: only-then-branch-grounds
basis: derived
rules: [if.grounding]
program: |
  def output(n) = if 1 < 2 then n = 1 else n > 1 end
error: ungrounded
---
name: conditional-without-then
basis: derived
rules: [if.syntax]
program: |
  def output = if 1 < 2 else 3 end
error: syntax
---
name: conditional-without-end
basis: derived
rules: [if.syntax]
program: |
  def output = if 1 < 2 then 3 else 4
error: syntax
---
name: condition-is-a-pair
basis: decided
rules: [if.condition]
program: |
  def arc = (1, 2)
  def output = if arc then 1 else 0 end
error: arity
---
name: restrict-by-nothing
basis: derived
rules: [restrict.prefix]
program: |
  def output = {} <: {(1, 2)}
output: ""
---
name: overlapping-prefixes
basis: derived
rules: [restrict.prefix]
program: |
  def output = count[{1; (1, 2)} <: {(1, 2, 3); (1, 4, 5); (2, 2, 2)}]
output: |
  (2)
---
name: suffix-of-two-columns
basis: derived
rules: [restrict.suffix]
program: |
  def output = {(1, 2, 3); (2, 3); (3, 2); 3} :> (2, 3)
output: |
  (1, 2, 3)
  (2, 3)
---
name: restrict-infinite-function
basis: derived
rules: [restrict.prefix]
program: |
  def double[n] = n * 2
  def output = {3; 4} <: double
output: |
  (3, 6)
  (4, 8)
---
name: restrict-by-abstraction
basis: derived
rules: [restrict.filter]
program: |
  def price = ("fig", 3); ("nut", 12)
  def output = price :> {p: p > 5}
output: |
  ("nut", 12)
---
name: restrict-both-infinite
basis: derived
rules: [restrict.filter]
program: |
  def output = Int <: Number
error: ungrounded
---
name: restriction-before-override
basis: derived
rules: [restrict.prefix, override.precedence]
program: |
  def output = 1 <: {(1, "a"); (2, "b")} <++ {(1, "x"); (2, "y")}
output: |
  (1, "a")
  (2, "y")
---
name: chain-of-defaults
basis: derived
rules: [override.default]
program: |
  def nick = (1, "Bee")
  def given = (1, "Beatrix"); (2, "Conrad")
  def output[p in {1; 2; 3}] = nick[p] <++ given[p] <++ "?"
output: |
  (1, "Bee")
  (2, "Conrad")
  (3, "?")
---
name: mixed-override-chain
basis: derived
rules: [override.left, override.right]
program: |
  def output = (1, "a") <++ {(1, "b"); (2, "b")} ++> (2, "c")
output: |
  (1, "a")
  (2, "c")
---
name: two-column-keys
basis: derived
rules: [override.left]
program: |
  def output = (1, 1, "set") <++ ({1; 2}, {1; 2}, "-")
output: |
  (1, 1, "set")
  (1, 2, "-")
  (2, 1, "-")
  (2, 2, "-")
---
name: override-before-comma
basis: derived
rules: [override.precedence]
program: |
  def output = {} <++ 1, 2 <++ 3
output: |
  (1, 2)
---
name: override-of-infinite-function
basis: derived
rules: [override.left]
program: |
  def fee = (0, 0) <++ {n: n + 5}
  def output = fee[0], fee[10]
output: |
  (0, 15)
---
name: infinite-fallback-listed
basis: derived
rules: [override.left]
program: |
  def output = 1 <++ Int
error: ungrounded
---
name: module-overrides-module
basis: derived
rules: [override.left, module.query]
program: |
  module factory
    def volume = 5
    def tone = "warm"
  end
  module mine
    def volume = 9
  end
  def output = mine <++ factory
output: |
  (:tone, "warm")
  (:volume, 9)
---
name: default-inside-sum
basis: derived
rules: [override.default, aggregate.last-column]
program: |
  def guest = "a"; "b"; "c"
  def tip = ("a", 5)
  def output = sum[g in guest: tip[g] <++ 1]
output: |
  (7)
---
name: defaults-in-two-column-groups
basis: derived
rules: [override.default, aggregate.empty-group]
program: |
  def shift = ("mon", "am", "Jo"); ("mon", "am", "Li"); ("tue", "pm", "Jo")
  def output[d in {"mon"; "tue"}, h in {"am"; "pm"}] = count[shift[d, h]] <++ 0
output: |
  ("mon", "am", 2)
  ("mon", "pm", 0)
  ("tue", "am", 0)
  ("tue", "pm", 1)
---
name: intersection-before-union
basis: derived
rules: [set.union, set.intersection]
program: |
  def output = 1 ∪ {2; 3} ∩ {3; 4}
output: |
  (1)
  (3)
---
name: product-before-intersection
basis: derived
rules: [set.product, set.intersection]
program: |
  def output = {1; 2} × {3; 4} ∩ {(1, 4); (4, 1)}
output: |
  (1, 4)
---
name: intersection-is-type-strict
basis: derived
rules: [set.intersection]
program: |
  def output = {1; 2.0; "3"} ∩ {1.0; 2.0; 3}
output: |
  (2.0)
---
name: intersection-grounds-variables
basis: derived
rules: [set.intersection]
program: |
  def likes = ("Al", "tea"); ("Bo", "tea"); ("Cy", "gin")
  def output[a, b] = likes[a] ∩ likes[b], a < b
output: |
  ("Al", "Bo", "tea")
---
name: union-with-infinite
basis: derived
rules: [set.union]
program: |
  def output = 1 ∪ String
error: ungrounded
---
name: prefix-is-not-a-member
basis: derived
rules: [set.subset]
program: |
  def output = 1 ⊆ {(1, 2)}
output: ""
---
name: subset-of-formulas
basis: derived
rules: [set.subset]
program: |
  def output:ft = false ⊆ true
  def output:tf = true ⊆ false
output: |
  (:ft)
---
name: negated-subset
basis: derived
rules: [set.comparison-grounding]
program: |
  def needs = (1, "a"); (2, "a"); (2, "z")
  def output(k) = needs(k, _) and not needs[k] ⊆ {"a"; "b"}
output: |
  (2)
---
name: chained-set-comparisons
basis: decided
rules: [set.strict-and-reversed]
program: |
  def output:rising = 1 ⊂ {1; 2} ⊆ {1; 2}
  def output:flat = 1 ⊂ {1; 2} ⊂ {1; 2}
output: |
  (:rising)
---
name: operator-with-several-rules
basis: decided
rules: [operator.free]
program: |
  def (⊔)[a, b] = a, a >= b
  def (⊔)[a, b] = b, a < b
  def output = 3 ⊔ 9 ⊔ 4
output: |
  (9)
---
name: operator-over-sets-of-values
basis: decided
rules: [operator.free]
program: |
  def (⊗)[a, b] = a * b + 1
  def output = {1; 2} ⊗ {10; 20}
output: |
  (11)
  (21)
  (41)
---
name: comparison-operator-undefined
basis: decided
rules: [operator.free]
program: |
  def output = 1.0 ≈ 1.01
error: undefined
---
name: infinite-comparison-does-not-ground
basis: decided
rules: [operator.free]
program: |
  def (≈)(a, b) = abs[a - b] < 2
  def output(n) = n ≈ 5
error: ungrounded
---
name: recursive-finite-operator
basis: decided
rules: [operator.recursive]
program: |
  def (≺) = (1, 2); (2, 3)
  def (≺)(a, c) = exists(b: a ≺ b and b ≺ c)
  def output(n) = 1 ≺ n
output: |
  (2)
  (3)
---
name: repeat-a-string-with-star
basis: decided
rules: [operator.recursive]
program: |
  def (*)[s in String, n in Int] = if n <= 0 then "" else concat[s, s * (n - 1)] end
  def output = "ho" * 3, 2 * 3
output: |
  ("hohoho", 6)
---
name: order-on-value-type
basis: decided
rules: [operator.recursive, value-type.parts]
program: |
  value type Grade = Int
  def (<)(a in Grade, b in Grade) = exists(x, y: ^Grade(x, a) and ^Grade(y, b) and x < y)
  def output:less = ^Grade[1] < ^Grade[2]
  def output:more = ^Grade[2] < ^Grade[1]
  def output:plain = 1 < 2
output: |
  (:less)
  (:plain)
---
name: vector-arithmetic
basis: decided
rules: [operator.recursive, value-type.printing]
program: |
  value type Vec = Int, Int
  def (+)[p in Vec, q in Vec] = ^Vec[a + c, b + d] from a, b, c, d where ^Vec(a, b, p) and ^Vec(c, d, q)
  def (*)[k in Int, p in Vec] = ^Vec[k * a, k * b] from a, b where ^Vec(a, b, p)
  def output = ^Vec[1, 2] + 3 * ^Vec[10, -1]
output: |
  (^Vec[31, -1])
---
name: units-do-not-mix
basis: decided
rules: [operator.recursive, value-type.equality]
program: |
  value type Litres = Int
  value type Pints = Int
  def (+)[a in Litres, b in Litres] = ^Litres[x + y] from x, y where ^Litres(x, a) and ^Litres(y, b)
  def output = ^Litres[1] + ^Pints[1]
output: ""
---
name: extended-plus-still-runs-backwards
basis: decided
rules: [operator.extend]
program: |
  def (+)["one", "one"] = "two"
  def output(n) = n + 1 = 5
output: |
  (4)
---
name: operator-imported-from-module
basis: decided
rules: [operator.free, with.use]
program: |
  module clock
    def (⊕)[a, b] = (a + b) % 24
  end
  with clock use (⊕)
  def output = 22 ⊕ 5
output: |
  (3)
---
name: specialized-values-are-counted-apart
basis: derived
rules: [specialize.literal]
program: |
  def output = count[{1; #1; #(1); "1"; #("1")}]
output: |
  (4)
---
name: specialized-is-not-int
basis: decided
rules: [specialize.match]
program: |
  def output(v) = {#7; 7}(v) and Int(v)
output: |
  (7)
---
name: symbol-from-computed-string
basis: decided
rules: [specialize.each, specialize.symbol]
program: |
  def size:small = 1
  def size:large = 3
  def output = size[#(concat["lar", "ge"])]
output: |
  (3)
---
name: specialize-nothing
basis: decided
rules: [specialize.each]
program: |
  def output = #({})
output: ""
---
name: round-trip-of-date-and-char
basis: derived
rules: [specialize.undo, specialize.expression]
program: |
  def output = despecialize[#(2022-05-06)], despecialize[#('z')]
output: |
  (2022-05-06, 'z')
---
name: specialize-bare-name
basis: derived
rules: [specialize.literal]
program: |
  def n = 3
  def output = #n
error: syntax
---
name: count-of-true
basis: derived
rules: [aggregate.last-column]
program: |
  def output = count[true]
output: |
  (1)
---
name: mean-per-group
basis: derived
rules: [aggregate.group-grounding]
program: |
  def mark = ("x", 1, 2); ("x", 2, 2); ("x", 3, 5); ("y", 1, 7); ("y", 2, 8)
  def output[k] = mean[mark[k]]
output: |
  ("x", 3.0)
  ("y", 7.5)
---
name: argmax-per-group
basis: derived
rules: [aggregate.group-grounding]
program: |
  def vote = ("n", "Al", 4); ("n", "Bo", 4); ("s", "Al", 1); ("s", "Cy", 6)
  def output[ward] = argmax[vote[ward]]
output: |
  ("n", "Al")
  ("n", "Bo")
  ("s", "Cy")
---
name: group-by-computed-key
basis: derived
rules: [aggregate.group-grounding]
program: |
  def output[r] = sum[n: range(1, 7, 1, n) and r = n % 3]
output: |
  (0, 9)
  (1, 12)
  (2, 7)
---
name: inlined-aggregate
basis: derived
rules: [aggregate.group]
program: |
  def triangle[n] = sum[range[1, n, 1]]
  def output = n in {0; 3; 10}: triangle[n]
output: |
  (3, 6)
  (10, 55)
---
name: aggregate-does-not-run-backwards
basis: derived
rules: [aggregate.group-grounding]
program: |
  def output(n) = sum[range[1, n, 1]] = 6
error: ungrounded
