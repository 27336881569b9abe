# Where sentences and clauses begin. These phrases may not hold `_`.

# A full stop that does not end its sentence.
abbreviation: n/s/e/with/mr/mrs/ms/dr/lt/sergeant/officer/about/versus/apartment/number .
# A clause begins with one of these...
opens: >-
  but/however/though/although/because/while/until/unless/whereas/pero/porque/mientras;
  and/so/then/when/after/before/or/now @clause_subject; and/then is/was/has/had/now/then/also; and then; y me/le/esta/tiene/se
# ...or straight after one of these.
opens_after: ",; -"
