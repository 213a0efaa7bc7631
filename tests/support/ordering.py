"""The order in which files are handed to the workers, which decides how long a run from cold takes."""

COMPILES_OPEN_TEXT = "tests/transfer/rules/test_rule_examples.py"
"""It runs every stage in both directions. While one worker compiles those, the others would do so again."""
MEANWHILE = (
    "tests/mt/test_cluster.py",
    "tests/sublanguages/test_learning.py",
    "tests/mt/test_batch.py",
    "tests/mt/evaluation/",
    "tests/mt/review/test_workbench.py",
    "tests/lexicons/",
    "tests/mt/files/",
    "tests/mt/neural/",
    "tests/mt/formats/",
    "tests/mt/test_skipped.py",
    "tests/mt/test_cli.py",
)
"""These translate no open text."""
LONG = (
    "tests/test_manual.py",
    "tests/mt/test_training_on_own_pairs.py",
    "tests/mt/server/",
    "tests/mt/test_interlingua.py",
    "tests/released/",
)
"""One of these that came last would keep one worker busy and the rest idle."""
_ORDER = (COMPILES_OPEN_TEXT, *MEANWHILE, *LONG)


def rank(item):
    return next((place for place, start in enumerate(_ORDER) if item.nodeid.startswith(start)), len(_ORDER))
