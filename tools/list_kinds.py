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
These are converted too:

| A kind in | Also takes |
| --- | --- |
| Hours, minutes or seconds, for an interval | `6.9ms`, `1.03d`, `1d 2h 30m`, `0.5yr` |
| Days, unless it is a date | `5801s`, `90min`, `9h55m`, `27d 7h 43m`, `11.86yr` |
| Years, unless it is a calendar year | `4332.6d`, and hours, minutes or seconds |
| Kilometres | `1au` |
| Astronomical units | `1.496e8 km`, and metres |
| Parsecs | Light years, au or km |
| Square metres | `250 cm²` |
| km³/s² | `3.986e14 m³/s²` |

A typed year is 365.25 days, whatever year the problem uses, and an au is 149,597,870.7 km. In a
period or an interval, `d` is days. Only an answer that may be given in degrees is also tried
as degrees.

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
