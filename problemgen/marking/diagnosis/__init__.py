"""The wrong answers that known mistakes lead to, and which of them explains a student's."""
