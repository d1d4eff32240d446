# Constraints, bounds, value types, entity types and annotations.
name: one-of-several-constraints-fails
basis: derived
rules: [ic.violation]
program: |
  ic { 1 < 2 }
  ic { 3 < 2 }
  ic { 2 < 3 }
  def output = 1
error: integrity
---
name: constraint-without-output
basis: derived
rules: [ic.always-checked]
program: |
  ic { false }
error: integrity
---
name: constraint-on-output
basis: derived
rules: [ic.parameters]
program: |
  def output = 2; 3
  ic (n in output) { n % 2 = 0 }
error: integrity
---
name: key-constraint-holds
basis: decided
rules: [ic.grounding]
program: |
  def owner = (1, "Al"); (2, "Al")
  ic one_owner(k, a, b) { owner(k, a) and owner(k, b) implies a = b }
  def output = count[owner]
output: |
  (2)
---
name: key-constraint-fails
basis: decided
rules: [ic.grounding]
program: |
  def owner = (1, "Al"); (1, "Bo")
  ic one_owner(k, a, b) { owner(k, a) and owner(k, b) implies a = b }
  def output = count[owner]
error: integrity
---
name: two-domains
basis: derived
rules: [ic.parameters]
program: |
  def early = 1; 5
  def late = 4; 9
  ic (a in early, b in late) { a < b }
error: integrity
---
name: comparison-of-relations-is-existential
basis: derived
rules: [ic.formula]
program: |
  def stock = -1; 3
  ic { stock > 0 }
  def output = stock
output: |
  (-1)
  (3)
---
name: acyclic-holds
basis: derived
rules: [ic.formula, recursion.stratified]
program: |
  def inside = (1, 2); (2, 3)
  def within = inside; within.inside
  ic acyclic { not exists(n: within(n, n)) }
  def output = within[1]
output: |
  (2)
  (3)
---
name: acyclic-fails
basis: derived
rules: [ic.violation, recursion.stratified]
program: |
  def inside = (1, 2); (2, 3); (3, 1)
  def within = inside; within.inside
  ic acyclic { not exists(n: within(n, n)) }
  def output = inside
error: integrity
---
name: empty-group-violates
basis: derived
rules: [ic.parameters, aggregate.empty-group]
program: |
  def bus = 1; 2
  def rider = (1, "Al")
  ic (b in bus) { count[rider[b]] <= 40 }
error: integrity
---
name: default-mends-empty-group
basis: derived
rules: [ic.parameters, override.default]
program: |
  def bus = 1; 2
  def rider = (1, "Al")
  ic (b in bus) { (count[rider[b]] <++ 0) <= 40 }
  def output = bus
output: |
  (1)
  (2)
---
name: constraint-over-a-run
basis: decided
rules: [ic.grounding, varargs.shared]
program: |
  def used = 1; (2, 3)
  def known = 1; (2, 4)
  ic (t...) { used(t...) implies known(t...) }
error: integrity
---
name: constraint-sees-siblings
basis: decided
rules: [ic.always-checked, module.siblings]
program: |
  def level = -1
  module tank
    def level = 4
    ic { level > 0 }
  end
  def output = tank:level
output: |
  (4)
---
name: constraint-per-module-parameter
basis: decided
rules: [ic.always-checked, module.parameters]
program: |
  module tank[n in {1; 2}]
    def level = 3 - 2 * n
    ic { level > 0 }
  end
error: integrity
---
name: infinite-domain
basis: decided
rules: [ic.grounding]
program: |
  ic (n in Int) { n * n >= 0 }
error: ungrounded
---
name: undefined-in-constraint
basis: derived
rules: [ic.formula]
program: |
  ic { ghost(1) }
error: undefined
---
name: constraint-without-body
basis: derived
rules: [ic.formula]
program: |
  ic lonely
  def output = 1
error: syntax
---
name: bound-on-arity
basis: derived
rules: [bound.subset]
program: |
  bound arc = Int, Int
  def arc = (1, 2); (1, 2, 3)
error: integrity
---
name: bound-by-finite-relations
basis: derived
rules: [bound.subset]
program: |
  def town = "Ely"; "Rye"
  bound road = town, town
  def road = ("Ely", "Rye")
  def output = road
output: |
  ("Ely", "Rye")
---
name: bound-adds-no-tuple
basis: decided
rules: [bound.declares]
program: |
  bound light = "red"; "green"
  def output = light
output: ""
---
name: outside-every-bound
basis: decided
rules: [bound.union]
program: |
  bound id = Int
  bound id = String
  def id = 1; "a"; 'b'
error: integrity
---
name: bound-on-recursive-relation
basis: derived
rules: [bound.subset, recursion.rounds]
program: |
  bound step = range[0, 5, 1]
  def step = 0; (n + 2 from n in step where n < 5)
  def output = step
error: integrity
---
name: bound-in-a-module
basis: decided
rules: [bound.subset, module.siblings]
program: |
  module shop
    bound price = String, Int
    def price = ("pen", "cheap")
  end
error: integrity
---
name: bound-with-value-type
basis: derived
rules: [bound.subset, value-type.test]
program: |
  value type Volt = Int
  bound supply = String, Volt
  def supply = ("mains", ^Volt[230])
  def output = count[supply]
output: |
  (1)
---
name: undefined-type-in-bound
basis: derived
rules: [bound.subset]
program: |
  bound r = Integer64
  def r = 1
error: undefined
---
name: part-of-wrong-type
basis: derived
rules: [value-type.domain]
program: |
  value type Age = Int
  def output = ^Age[3.0]
output: ""
---
name: match-on-one-part
basis: derived
rules: [value-type.parts]
program: |
  value type Card = Int, String
  def hand = ^Card[7, "clubs"]; ^Card[9, "clubs"]; ^Card[7, "hearts"]
  def output(n) = ^Card(n, "clubs", hand)
output: |
  (7)
  (9)
---
name: construct-from-sets
basis: derived
rules: [value-type.constructor]
program: |
  value type Card = Int, String
  def output = count[^Card[{1; 2; 3}, {"a"; "b"}]]
output: |
  (6)
---
name: alternatives-of-different-length
basis: derived
rules: [value-type.domain, varargs.mixed-arity]
program: |
  value type Shape = (:dot); (:box, Int, Int)
  def drawn = ^Shape[:dot]; ^Shape[:box, 2, 3]
  def output(parts...) = exists(s in drawn: ^Shape(parts..., s))
output: |
  (:box, 2, 3)
  (:dot)
---
name: values-as-group-keys
basis: derived
rules: [value-type.equality, aggregate.group-grounding]
program: |
  value type Bin = Char, Int
  def item = (^Bin['a', 1], "x"); (^Bin['a', 1], "y"); (^Bin['a', 2], "z")
  def load[b] = count[item[b]]
  def output[n] = load[^Bin['a', n]]
output: |
  (1, 2)
  (2, 1)
---
name: values-in-recursion
basis: derived
rules: [value-type.parts, recursion.linear]
program: |
  value type Pos = Int, Int
  def seen = ^Pos[0, 0]
  def seen = ^Pos[x + 1, y + 2] from x, y where ^Pos(x, y, seen) and x < 2
  def output(x, y) = ^Pos(x, y, seen)
output: |
  (0, 0)
  (1, 2)
  (2, 4)
---
name: imported-constructor
basis: decided
rules: [value-type.printing, with.use]
program: |
  module money
    value type Pence = Int
  end
  with money use ^Pence, Pence
  def output = ^Pence[5], Pence(money:^Pence[6])
output: |
  (^money:Pence[5])
---
name: one-part-unknown
basis: derived
rules: [value-type.parts]
program: |
  value type Pos = Int, Int
  def output(y, p) = ^Pos(1, y, p)
error: ungrounded
---
name: constructor-never-declared
basis: derived
rules: [value-type.constructor]
program: |
  def output = ^Furlong[3]
error: undefined
---
name: composite-key-order-matters
basis: derived
rules: [entity.constructor]
program: |
  entity type Match = String, String
  def output = count[{^Match["a", "b"]; ^Match["b", "a"]; ^Match["a", "b"]}]
output: |
  (2)
---
name: key-parts-are-not-run-together
basis: derived
rules: [entity.constructor]
program: |
  entity type Name = String, String
  def output = ^Name["ab", "c"] != ^Name["a", "bc"]
output: |
  ()
---
name: entity-as-key-of-entity
basis: derived
rules: [entity.constructor]
program: |
  entity type Street = String
  entity type House = Entity, Int
  def resident = (^House[^Street["Mill"], 4], "Uma"); (^House[^Street["Pond"], 4], "Vic")
  def output = resident[^House[^Street["Pond"], 4]]
output: |
  ("Vic")
---
name: entity-is-not-its-key
basis: derived
rules: [entity.constructor]
program: |
  entity type Ticket = Int
  def output = ^Ticket[1] = 1
output: ""
---
name: entities-in-recursion
basis: derived
rules: [entity.constructor, recursion.linear]
program: |
  entity type Stop = String
  def name(s, n) = {"a"; "b"; "c"}(n) and ^Stop(n, s)
  def next = (^Stop["a"], ^Stop["b"]); (^Stop["b"], ^Stop["c"])
  def later = next; later.next
  def output = name[later[^Stop["a"]]]
output: |
  ("b")
  ("c")
---
name: entity-constructor-listed
basis: derived
rules: [entity.one-way]
program: |
  entity type Ticket = Int
  def output = count[^Ticket]
error: ungrounded
---
name: mutual-inline
basis: decided
rules: [annotation.recursive-inline]
program: |
  @inline
  def tick(n) = n = 1 or tock(n)
  @inline
  def tock(n) = tick(n)
  def output = tick
error: syntax
---
name: recursive-inline-higher-order
basis: decided
rules: [annotation.recursive-inline]
program: |
  @inline
  def plus[E] = E; E.(plus[E])
  def output = plus[{(1, 2)}]
error: syntax
---
name: nested-use-is-not-recursion
basis: derived
rules: [annotation.inline]
program: |
  @inline
  def next[n] = n + 1
  def output = next[next[next[0]]]
output: |
  (3)
---
name: inline-definition-is-still-resolved
basis: decided
rules: [annotation.inline]
program: |
  @inline
  def unused[n] = n + ghost
  def output = 1
error: undefined
---
name: doc-strings-on-every-declaration
basis: derived
rules: [annotation.doc]
program: |
  doc"A module."
  module m
    doc"A member."
    def a = 1
  end
  doc"A type."
  value type T = Int
  doc"A constraint."
  ic { m:a = 1 }
  def output = m:a
output: |
  (1)
---
name: unsupported-in-untaken-branch
basis: decided
rules: [unsupported.error, unsupported.literals]
program: |
  def output = if true then 1 else 0x10 end
error: unsupported
---
name: unsupported-type-in-bound
basis: decided
rules: [unsupported.exact-numbers]
program: |
  bound price = FixedDecimal[64, 2]
error: unsupported
---
name: member-may-be-named-insert
basis: decided
rules: [unsupported.updates]
program: |
  module sql
    def insert = "INSERT"
  end
  def output = sql:insert
output: |
  ("INSERT")
