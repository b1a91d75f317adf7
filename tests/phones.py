"""A 360 px phone with a touch screen."""

import os
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def phone_of(browser, **options):
    faults, size = [], {"width": 360, "height": 640}
    with browser.new_context(viewport=size, is_mobile=True, has_touch=True, **options) as context:
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        yield page
    assert not faults, faults


def fits_a_phone(page, name):
    assert page.evaluate("document.documentElement.scrollWidth") <= 360, name
    if folder := os.environ.get("PROBLEMGEN_SCREENSHOTS"):
        page.screenshot(path=Path(folder, f"{name}.png"), full_page=True)
