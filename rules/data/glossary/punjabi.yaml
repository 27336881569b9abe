gun: ਬੰਦੂਕ*, ਪਿਸਤੌਲ, ਪਿਸਟਲ, ਗੰਨ
knife: ਚਾਕੂ, ਛੁਰ*
weapon: ਹਥਿਆਰ*, ਤਲਵਾਰ*
shot: ਗੋਲੀ ਮਾਰ*/ਲੱਗ*/ਵੱਜ*
gunshots: ਗੋਲੀ/ਗੋਲੀਆਂ ਚੱਲ*/ਦੀ, ਗੋਲੀਬਾਰੀ, ਫਾਇਰਿੰਗ
stabbed: ਚਾਕੂ/ਛੁਰਾ ਮਾਰ*/ਲੱਗ*, ਚਾਕੂ ਨਾਲ ਮਾਰ*/ਵਾਰ/ਹਮਲਾ
hitting: ਕੁੱਟ*, ਮਾਰ ਰਿਹਾ/ਰਹ*, ਮਾਰਿਆ, ਮਾਰਦਾ, ਹਮਲਾ
strangling: ਗਲਾ/ਗਲ ਘੁੱਟ*/ਦਬਾ*
choking: ਗਲੇ ਵਿੱਚ ਫਸ*
going to kill: ਜਾਨੋਂ, ਮਾਰ ਦੇਵੇਗਾ/ਦੇਊ*/ਦੇਣ*, ਮਾਰਨ
robbed: ਲੁੱਟ*, ਖੋਹ*, ਡਾਕਾ
stolen: ਚੋਰੀ, ਚੁਰਾ*
thief: ਚੋਰ, ਚੋਰਾਂ
breaking in: ਵੜ*, ਘੁਸ*, ਤਾਲਾ/ਦਰਵਾਜ਼ਾ/ਜਿੰਦਾ ਤੋੜ*/ਟੁੱਟ*
kidnapped: ਅਗਵਾ, ਕਿਡਨੈਪ, ਚੁੱਕ ਕੇ ਲੈ
raped: ਬਲਾਤਕਾਰ, ਰੇਪ, ਜਬਰ ਜਨਾਹ
threatening: ਧਮਕ*
fighting: ਲੜਾਈ, ਲੜ ਰਹ*, ਲੜਦੇ
arguing: ਝਗੜ*, ਬਹਿਸ
screaming: ਚੀਕ*
crash: ਹਾਦਸ*, ਐਕਸੀਡੈਂਟ, ਟੱਕਰ, ਦੁਰਘਟਨਾ, ਟਕਰਾ*
hit by a car: ਕੁਚਲ*, ਦਰੜ*
fire: ਅੱਗ, ਸੜ ਰਿਹਾ/ਰਹ*
smoke: ਧੂੰਆਂ, ਧੂੰਏਂ
gas leak: ਗੈਸ
explosion: ਧਮਾਕਾ
bomb: ਬੰਬ
bleeding: ਖੂਨ, ਲਹੂ
injured: ਜ਼ਖਮ*, ਸੱਟ, ਸੱਟਾਂ, ਫੱਟੜ
not breathing: ਸਾਹ ਨਹੀਂ/ਬੰਦ/ਰੁਕ*/ਨੀ
trouble breathing: ਸਾਹ ਲੈਣ/ਔਖ*/ਚੜ*
unconscious: ਬੇਹੋਸ਼*, ਹੋਸ਼ ਨਹੀਂ, ਉੱਠ ਨਹੀਂ
dead: ਮਰ ਗਿਆ/ਗਈ/ਗਏ, ਲਾਸ਼, ਮੌਤ
heart attack: ਦਿਲ ਦਾ ਦੌਰਾ, ਹਾਰਟ ਅਟੈਕ, ਛਾਤੀ
stroke: ਅਧਰੰਗ
seizure: ਮਿਰਗੀ, ਦੌਰਾ
fell: ਡਿੱਗ*
drowning: ਡੁੱਬ*
overdose: ਓਵਰਡੋਜ਼, ਜ਼ਹਿਰ, ਗੋਲੀਆਂ ਖਾ*
suicidal: ਖੁਦਕੁਸ਼ੀ, ਆਤਮ ਹੱਤਿਆ, ਫਾਹਾ, ਮਰਨਾ ਚਾਹ*
missing: ਲਾਪਤਾ, ਗੁੰਮ, ਗਾਇਬ, ਗੁਆਚ*, ਨਹੀਂ ਲੱਭ*, ਲੱਭ ਨਹੀਂ
ambulance: ਐਂਬੂਲੈਂਸ, ਐਂਬੁਲੈਂਸ
loud noise: ਰੌਲਾ, ਸ਼ੋਰ, ਉੱਚੀ
drunk: ਸ਼ਰਾਬ*, ਨਸ਼ੇ
following me: ਪਿੱਛਾ
smashed: ਤੋੜ*, ਭੰਨ*
husband: ਪਤੀ, ਘਰਵਾਲਾ, ਘਰਵਾਲੇ
wife: ਪਤਨੀ, ਘਰਵਾਲੀ
child: ਬੱਚਾ, ਬੱਚੇ, ਬੱਚੀ, ਪੁੱਤ*, ਧੀ, ਬੇਟਾ, ਬੇਟੀ
mother: ਮਾਂ, ਮੰਮੀ, ਮਾਤਾ
father: ਪਿਤਾ, ਪਾਪਾ, ਡੈਡੀ, ਬਾਪੂ
neighbor: ਗੁਆਂਢ*
someone: ਕੋਈ, ਕਿਸੇ
man: ਆਦਮੀ, ਬੰਦਾ, ਬੰਦੇ
me: ਮੈਨੂੰ
car: ਗੱਡੀ*, ਕਾਰ, ਟਰੱਕ
house: ਘਰ
store: ਦੁਕਾਨ, ਸਟੋਰ
door: ਦਰਵਾਜ਼*, ਬੂਹਾ
window: ਖਿੜਕੀ, ਸ਼ੀਸ਼ਾ
wallet: ਬਟੂਆ, ਪਰਸ
phone: ਫੋਨ
bicycle: ਸਾਈਕਲ
now: ਹੁਣ
just now: ਹੁਣੇ
yesterday: ਕੱਲ੍ਹ, ਕੱਲ
last night: ਕੱਲ੍ਹ/ਕੱਲ/ਬੀਤੀ ਰਾਤ
nobody hurt: ਕੋਈ ਜ਼ਖਮੀ ਨਹੀਂ, ਸੱਟ ਨਹੀਂ
not: ਨਹੀਂ ਹੈ
