"""The subcommands of `class`."""

ABOUT = """Keep a class through a season: its students, sets and marks.

\b
Examples:
  problemgen class create Seniors --students class.csv
  problemgen generate --class Seniors --title "Week 1" -o week1
  problemgen grade week1 form.xlsx --class Seniors
  problemgen class show Seniors
"""

# Each one's module and function, in the order of the help.
SUBCOMMANDS = {
    "create": "members.create",
    "list": "members.list_classes",
    "show": "results.show",
    "student": "results.student",
    "rank": "results.rank",
    "add": "members.add",
    "remove": "members.remove",
    "rename": "members.rename",
    "delete": "members.delete",
    "print": "sets.print_set",
    "follow-up": "sets.follow_up",
    "had": "sets.had",
    "mark": "marks.mark",
    "queue": "marks.queue",
    "assign": "homework.assign",
    "homework": "homework.results",
    "extend": "homework.extend",
    "close": "homework.close",
    "cards": "links.cards",
    "revoke": "links.revoke",
    "export": "files.export",
    "import": "files.import_progress",
    "backup": "files.backup",
    "restore": "files.restore",
}
