# What the symbols of an equation stand for.

symbol_means: "{symbol} is the {label}"
symbol_defined: Here {meaning}.
symbols_defined: Here {first}; and {last}.
