"""Print and revoke the students' private links."""

from pathlib import Path
from typing import Annotated

from ...club.links_printing import ClassLinks
from ...files.folders import refuse_to_overwrite, refuse_to_replace_inputs, write_together
from ...files.titles import title_stem
from ..parameters import Option
from ..shared import AsJson, Banks, Data, Paper, Templates, flag, print_json
from .files import Force, Out
from .shared import Name, Who, class_in, say


def cards(
    name: Name,
    which: Annotated[
        str | None, Option("--set", metavar="SET", help="Print this set's sheets with QR codes.")
    ] = None,
    student: Annotated[
        list[str] | None, Option(metavar="NAME", help="Only theirs. Repeatable.")
    ] = None,
    public_url: Annotated[
        str | None, Option(metavar="URL", help="[default: where the app was last shared]")
    ] = None,
    out: Out = None, force: Force = False, paper: Paper = "a4", templates: Templates = None,
    bank: Banks = None, data: Data = None, as_json: AsJson = False,
) -> None:  # fmt: skip
    """Print each student's private link as a QR code. With --json, list the links instead."""
    group, only = class_in(data, name, bank), student or None
    links = ClassLinks(group)
    if as_json:
        urls = links.urls(only, public_url=public_url)
        print_json([{"name": whose, "url": url} for whose, url in urls.items()])
        return
    if which is None:
        title, file = group.name, links.cards(only, public_url=public_url, paper=paper)
    else:
        title = group.set(which).title
        file = links.sheets(which, only, public_url=public_url, paper=paper, templates=templates)
    path = out or Path(f"{title_stem(title)}-{file.name}")
    if file.name.endswith(".html"):
        path = path.with_suffix(".html")
    refuse_to_replace_inputs(path.parent, [path.name], [group.database.path])
    if not force:
        refuse_to_overwrite(path.parent, [path.name], "Choose another with -o, or add --force.")
    write_together(path.parent, {path.name: file.data})
    say(f"Wrote {path}. Whoever holds a student's QR code can answer as them.")


def revoke(
    name: Name, student: Who,
    reissue: Annotated[bool, flag("--reissue", "And make them a new link.")] = False,
    data: Data = None,
) -> None:  # fmt: skip
    """Stop a student's link at once, also on phones that have opened it."""
    links = ClassLinks(class_in(data, name))
    if reissue:
        who = links.reissue(student)
        say(f"{who.name} has a new link. Print it with `problemgen class cards --student`.")
    else:
        say(f"The link of {links.revoke(student).name} is revoked. --reissue makes another.")
