gun: 銃, ピストル, 鉄砲
knife: ナイフ, 包丁, 刃物
weapon: 武器, 凶器
shot: 撃 た/っ/ち, 銃撃
gunshots: 銃声, 発砲
stabbed: 刺 さ/し, 切りつけ, 切られ
hitting: 殴, なぐ ら/っ, 蹴, 叩かれ, 暴力, 暴行, 襲われ
strangling: 首を 絞/締/しめ
choking: 喉/のど に/を 詰/つま
going to kill: 殺, ころされ
robbed: 強盗, ひったく, 奪
stolen: 盗, ぬすま, 万引, 取られ, すられ
thief: 泥棒, どろぼう
breaking in: 侵入, 空き巣, 押し入, こじ開け, 入ろうと, 入ってき
kidnapped: 誘拐, 連れ去, さらわれ, 拉致
raped: レイプ, 強姦, 性的暴行, 犯され
threatening: 脅, おどされ
fighting: 喧嘩, けんか, ケンカ, 殴り合, 乱闘
arguing: 口論, 言い争, 怒鳴
screaming: 悲鳴, 叫
crash: 事故, 衝突, 追突, ぶつか, ぶつけ
hit by a car: ひかれ, 轢, はねられ, ひき逃げ
fire: 火事, 火災, 燃え, 火が, 放火
smoke: 煙, けむり
gas leak: ガス 漏/の/臭
explosion: 爆発
bomb: 爆弾
bleeding: 血
injured: 怪我, けが, ケガ, 負傷, 骨折, やけど
not breathing: 息/呼吸 を/が して いない/ない/いません/ません, 息/呼吸 して いない/ない/いません/ません, 息/呼吸 が ない/ありません/止, 心肺停止
trouble breathing: 息/呼吸 が でき/苦, 息苦, 呼吸困難
unconscious: 意識 が/は ない/ありません, 意識 不明/を失, 気を失, 気絶, 倒れ, 反応が ない/ありません, 起きません
dead: 死んで, 死体, 遺体
heart attack: 心臓, 胸が 痛/苦
stroke: 脳卒中, 脳梗塞
seizure: けいれん, 痙攣, 発作
fell: 転 ん/倒/落, 落ち
drowning: 溺, おぼれ
overdose: 過剰摂取, 睡眠薬, 薬を 大量/たくさん, オーバードーズ
suicidal: 自殺, 死にたい, 飛び降り, 首を吊, 首吊
missing: 行方不明, いなくな, 迷子, 帰って こない/きません/来ない/来ません
ambulance: 救急
loud noise: うるさ, 騒音, 騒い
drunk: 酔, 飲酒
following me: つけられ, ストーカー, ついてき, 追いかけ
smashed: 壊 さ/し, 割られ
husband: 夫, 主人, 旦那
wife: 妻, 家内
boyfriend: 彼氏
child: 子供, 子ども, 息子, 娘, 赤ちゃん
mother: 母
father: 父
neighbor: 隣, 近所
someone: 誰か, だれか, 知らない人
man: 男
me: 私
car: 車
house: 家, 部屋
store: 店, コンビニ
door: ドア, 玄関
window: 窓
wallet: 財布, かばん, バッグ
phone: 携帯, スマホ
bicycle: 自転車
now: 今
just now: たった今, さっき
yesterday: 昨日, きのう
last night: 昨夜, 昨晩, ゆうべ, 昨日の夜
nobody hurt: 怪我/けが/ケガ 人はい/はあり ません, 怪我/けが/ケガ はない/人はいない
not: はありません, はない, は持っていません
ignored: 大丈夫, 血圧, 今日, 今朝, 落ち着, 家族, 電車, だけが, 禁煙
