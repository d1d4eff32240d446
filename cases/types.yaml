# Value types and entity types.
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
