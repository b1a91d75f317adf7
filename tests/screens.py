import os
from pathlib import Path


def look(page, name):
    """Check that the page fits a phone. PROBLEMGEN_SCREENSHOTS names a folder for pictures."""
    for width in (360, 1100):
        page.set_viewport_size({"width": width, "height": 800})
        assert page.evaluate("document.documentElement.scrollWidth") <= width, name
        if folder := os.environ.get("PROBLEMGEN_SCREENSHOTS"):
            page.screenshot(path=Path(folder, f"{name}-{width}.png"), full_page=True)
