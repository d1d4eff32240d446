"""A stand-in compiler for the tests. It does what its program's comment says.

`// sql TEXT` prints TEXT, `// exit TEXT` writes TEXT to standard error and
exits 3, and `// abort TEXT` does the same but aborts.
"""

import os
import resource
import sys

action, _, text = sys.stdin.read().partition("// ")[2].partition(" ")
print(text, file=sys.stdout if action == "sql" else sys.stderr, flush=True)
if action == "abort":
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    os.abort()
sys.exit(0 if action == "sql" else 3)
