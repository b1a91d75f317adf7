"""Where the bank, lessons and templates are: inside an installed package, or beside it."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE if (_PACKAGE / "problem_bank").is_dir() else _PACKAGE.parent

BANK_DIR = _ROOT / "problem_bank"
TEMPLATE_DIR = _ROOT / "templates"
PLAN_DIR = _ROOT / "plans"
LESSON_DIR = _ROOT / "lessons"
