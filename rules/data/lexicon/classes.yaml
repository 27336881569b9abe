# Word lists that phrases name with @, and that the readers look words up in.

# Grammar
pronoun: i he she we they you it caller victim
be: am is are was were be been
never_any: and but or no not then so because while when if with without
contracted: he she it that there here what who where i you we they someone nobody everyone
open_ended: "a the with has have and or of not his her my any : for"

# Race and ethnicity, with the colour words that double as them
group: >-
  white black brown whi wht blk brn bwn caucasian cauc anglo european african african+american afro+american afro
  hispanic hisp latino latina latinx latin latin+american chicano chicana mexican mexican+american asian asian+american
  east+asian south+asian southeast+asian oriental native native+american american+indian alaska+native alaskan+native
  indigenous indian east+indian middle+eastern mideastern middle+easterner arab arabic persian iranian iraqi afghan
  pakistani punjabi chinese japanese korean vietnamese filipino filipina hmong laotian cambodian thai pacific+islander
  islander polynesian samoan tongan hawaiian native+hawaiian puerto+rican cuban dominican salvadoran guatemalan
  honduran colombian venezuelan haitian jamaican somali ethiopian nigerian russian ukrainian armenian jewish navajo
  biracial multiracial mixed+race dark+skinned light+skinned olive+skinned fair+skinned brown+skinned dark+complected
  light+complected of+color blanco blanca blancos blancas negro negra negros negras moreno morena morenos morenas
  guero guera hispano hispana hispanos asiatico asiatica asiaticos mexicano mexicana mexicanos afroamericano
  afroamericana chino arabe indigena gringo gringa
described: >-
  @be : looks looked appears possibly possible maybe male female man woman guy lady girl boy adult juvenile hombre
  mujer senor senora muchacho muchacha chico chica es era
after_noun: . , is was has had who with in on at and hit took stole ran left came about near outside

# Numbers that are not codes
street: >-
  st street avenue road boulevard lane dr drive way ct court pl place parkway highway circle cir terrace trail block
  broadway main calle avenida
not_in_street_name: >-
  in on at the a to from by of and with near off down up across was is he she they when while male female subject
  suspect caller vehicle hours am pm just occurred versus
before_number: $ apartment room unit suite number space at route highway bus lot building worth extension box address
after_quantity: >-
  minutes minute hours hour seconds days weeks months years ago dollars dollar bucks feet ft yards mph lbs pounds people
  subjects juveniles kids males cars vehicles shots times year minutos
