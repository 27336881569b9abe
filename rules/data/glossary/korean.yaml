gun: 총, 총을, 총이, 총은, 총으로, 권총*, 총기*
knife: 칼, 칼을, 칼이, 칼로, 칼은, 칼에, 식칼*, 칼 들*
weapon: 흉기*, 무기*, 몽둥이*
shot: 총에/총을/총 맞*, 쐈*, 쏘*, 쏴*, 총격*
gunshots: 총 소리*, 총성*
stabbed: 찔*, 찌르*, 칼부림*
hitting: 때리*, 때려*, 때렸*, 때립*, 때린*, 폭행*, 맞고 있*, 맞았*, 구타*, 가정 폭력*
strangling: 목을/목 조르*/졸*
choking: 목에 걸*
going to kill: 죽이*, 죽인*, 죽여*, 죽일*
robbed: 강도*, 빼앗*, 뺏*, 날치기*
stolen: 훔*, 도난*, 도둑 맞*, 도둑을 맞*, 절도*, 소매치기*, 털렸*
thief: 도둑*
breaking in: 침입*, 들어오려*, 문을 부수*/따*, 도둑이 들*
kidnapped: 납치*, 유괴*, 끌고 가*/갔*
raped: 강간*, 성폭*, 성추행*
threatening: 협박*, 위협*
fighting: 싸우*, 싸움*, 싸워*, 몸싸움*, 패싸움*
arguing: 말다툼*, 다투*
screaming: 비명*, 소리를/소리 지르*/질*
crash: 교통사고*, 사고*, 충돌*, 추돌*, 들이받*, 접촉사고*, 뺑소니*
hit by a car: 차에 치*
fire: 불이/불 났*/나*/난*/붙*, 불이야, 화재*, 불길*, 불타*, 타고 있*
smoke: 연기*
gas leak: 가스*
explosion: 폭발*
bomb: 폭탄*
bleeding: 피, 피가, 피를, 피나*, 출혈*, 피투성이*
injured: 다쳤*, 다치*, 다친*, 다쳐*, 부상*, 부러*
not breathing: 숨을/숨 안 쉬*/쉽*, 숨을/숨 쉬지 않*, 호흡이 없*, 숨이 멎*
trouble breathing: 숨을/숨 못*, 숨이 차*/막*/안*, 호흡 곤란*, 숨쉬기*
unconscious: 의식이/의식을/의식 없*/잃*/불명*, 기절*, 쓰러*, 안 깨*, 반응이 없*, 정신을 잃*
dead: 죽었*, 죽은*, 시체*, 시신*
heart attack: 심장*, 가슴이 아*
stroke: 뇌졸중*, 중풍*
seizure: 발작*, 경련*
fell: 넘어*, 떨어졌*
drowning: 물에 빠*
overdose: 과다 복용*, 수면제*, 약을 많이, 약을 너무
suicidal: 자살*, 죽고 싶*, 죽겠다*, 뛰어내리*, 목을 매*/맸*, 자해*
missing: 실종*, 없어졌*, 사라졌*, 안 들어*/돌아*
ambulance: 구급차*, 앰뷸런스*, 응급*
loud noise: 시끄*, 소음*, 층간소음*
drunk: 취한*, 취해*, 취했*, 음주*
following me: 따라와*, 따라오*, 쫓아*, 스토*, 미행*
smashed: 부수*, 부쉈*, 깨뜨*, 깼*
husband: 남편*, 전남편*
wife: 아내*, 와이프*, 집사람*
boyfriend: 남자 친구*, 남친*
child: 아이*, 아기*, 애가, 아들*, 딸*
mother: 엄마*, 어머*
father: 아빠*, 아버*
neighbor: 이웃*, 옆집*, 윗집*
someone: 누가, 누군가*, 사람이
man: 남자*
me: 저를, 나를, 절, 제가
car: 차, 차가, 차를, 차에*, 자동차*, 차량*
house: 집*
store: 가게*, 마트*, 편의점*
door: 문, 문을, 문이
window: 창문*, 유리*
wallet: 지갑*, 가방*
phone: 핸드폰*, 휴대폰*
bicycle: 자전거*
now: 지금*
just now: 방금*, 조금 전*
yesterday: 어제*
last night: 어젯밤*, 어제 밤*, 지난밤*
nobody hurt: 다친 사람은/사람이/사람 없*, 안 다쳤*
not: 없어*, 없습*, 없었*
