"""The short course. This much needs only the lessons' headings, so any command may import it."""

from .outline import Heading, earlier, heading_of, lesson_of, lesson_of_mistake, outline

__all__ = ["Heading", "earlier", "heading_of", "lesson_of", "lesson_of_mistake", "outline"]
