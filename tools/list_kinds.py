"""Write docs/kinds.md from the kinds and functions that the program has."""

from pathlib import Path

from problemgen.problems.reference import function_signatures, kind_rows

PAGE = Path(__file__).parent.parent / "docs" / "kinds.md"

_TEXT = """\
# Kinds and functions

`problemgen kinds` prints these lists. [Writing a problem](writing-problems.md) shows them in use.

## Kinds

A bare number in `range`, `default`, `round`, `tolerance` or an answer is in the kind's unit. An
expression sees the value as it is held, so write a unit on each literal: `90°`, `50′`, `20″`,
`12h`, `30min`, `1s`, `1d`, `1yr`, `6371km`, `35mm`, `1au`, `10pc`, `2e30kg`, `5mag`. A quantity
with a [unit of your own](writing-problems.md#a-unit-of-your-own) is held in that unit.

| Kind | Symbol | Bare number | Held in | Range | Typed as |
| --- | --- | --- | --- | --- | --- |
{kinds}

A length may be typed in km, m, cm, mm, µm, miles or feet, a speed in km/s, m/s or km/h, and a mass
in kg, g, solar masses (1.98841 × 10³⁰ kg) or Earth masses (5.97217 × 10²⁴ kg).

## Functions

Angles go in and come out in degrees. Arguments in square brackets may be left out. There is no
`log`: write `log10` or `ln`. A power may be fractional, as in `a^(3/2)`. The astronomical functions
are described with [the solver](python.md#the-solver). `eccentric_anomaly` solves Kepler's equation,
and `true_anomaly` goes on to the angle at the focus. `problemgen kinds` also lists the models,
such as [the real Moon, planets and eclipses](stories.md).

```text
{functions}
```
"""


def page() -> str:
    rows = (f"| `{name}` | {' | '.join(cells)} |" for name, *cells in kind_rows())
    return _TEXT.format(
        kinds="\n".join(rows), functions="\n".join(function_signatures(models=False))
    )


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
