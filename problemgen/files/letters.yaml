# How the letters of a name vary with the keyboard. All are in lower case.

# Letters that stand for one another, though Unicode does not derive one from the other.
same: >-
  ø=o ł=l đ=d ð=d ħ=h ı=i ŧ=t þ=th æ=ae œ=oe ə=e ŋ=n ґ=г
  ي=ی ى=ی ے=ی ك=ک ة=ه ە=ه ہ=ه ھ=ه ٱ=ا
  髙=高 﨑=崎

# Cyrillic and Greek letters that look like a Latin one, in either case.
look_alike: >-
  а=a в=b е=e к=k м=m н=h о=o р=p с=c т=t у=y х=x і=i ј=j ѕ=s ә=e һ=h
  α=a β=b ε=e ζ=z η=h ι=i κ=k μ=m ν=n ο=o ρ=p τ=t υ=y χ=x

# How a letter is spelt out where its accent cannot be typed.
spelt_out: ä=ae ö=oe ü=ue å=aa ø=oe đ=dj

# The endings of a patronymic, which people give in one place and leave out in another.
patronymic_endings: ович евич ич овна евна ична івна ївна ұлы қызы ovich evich ovna evna ivna
