gun: 枪, 槍
knife: 刀
weapon: 武器, 凶器, 棍子, 斧头, 斧頭
shot: 中 枪/槍/弹/彈, 开枪, 開槍, 枪击, 槍擊
gunshots: 枪声, 槍聲, 枪响, 槍響
stabbed: 捅, 砍, 刺 伤/傷/了, 被刺
hitting: 打 我/她/他/人/伤/傷/老婆/孩子/小孩, 被打, 在打, 殴打, 毆打, 家暴, 揍, 打了
strangling: 掐, 勒 住/脖子
choking: 噎, 卡住 喉咙/喉嚨
going to kill: 杀, 殺, 打死, 弄死
robbed: 抢, 搶, 打劫
stolen: 偷, 被 盗/盜, 盗窃, 盜竊, 失 窃/竊
thief: 小偷, 贼, 賊
breaking in: 闯 进/入, 闖 進/入, 撬, 入室, 破 门/門, 砸/踹 门/門, 进贼
kidnapped: 绑架, 綁架, 拐走, 绑走, 綁走, 劫持
raped: 强奸, 強姦, 強暴, 强暴, 性侵
threatening: 威胁, 威脅, 恐吓, 恐嚇
fighting: 打架, 斗殴, 鬥毆, 打起 来/來, 打群架
arguing: 吵架, 争吵, 爭吵
screaming: 尖叫, 惨叫, 慘叫, 喊救命
crash: 车祸, 車禍, 撞, 事故, 追尾, 翻 车/車
hit by a car: 被 车/車 撞, 撞 人/倒
fire: 着火, 著火, 起火, 失火, 火 灾/災/警, 大火, 烧起来, 燒起來, 放火
smoke: 冒/浓/濃/多/是 烟/煙
gas leak: 煤气, 煤氣, 瓦斯, 漏 气/氣
explosion: 爆炸
bomb: 炸 弹/彈
bleeding: 血
injured: 受/重 伤/傷, 骨折, 烧伤, 燒傷
not breathing: 没/沒/不/停止/没有/沒有 呼吸, 没气, 沒氣, 呼吸停, 没有心跳
trouble breathing: 呼吸 困难/困難/不了, 喘不 过/過/上, 不能/无法/無法 呼吸
unconscious: 昏 迷/倒/过去/過去, 晕 倒/过去, 暈 倒/過去, 叫不醒, 不省人事, 没/沒/没有/沒有/失去 反应/反應/意识/意識/知觉/知覺
dead: 死了, 尸体, 屍體
heart attack: 心脏病, 心臟病, 心梗, 胸/胸口 痛/疼/很痛/很疼
stroke: 中 风/風
seizure: 抽搐, 癫痫, 癲癇
fell: 摔 倒/下/了, 跌倒
drowning: 溺水, 淹死, 掉 进/進 水/河
overdose: 过量, 過量, 安眠 药/藥, 中毒, 很多 药/藥
suicidal: 自杀, 自殺, 跳 楼/樓/河/桥/橋, 上吊, 割腕, 想死, 不想活, 轻生, 輕生
missing: 失踪, 失蹤, 走 失/丢/丟, 不见了, 不見了, 找不到
ambulance: 救护车, 救護車, 急救, 白車
loud noise: 噪音, 太/很/好 吵, 太/很 大声/大聲, 吵死了, 扰民
drunk: 醉, 酒驾, 酒駕
following me: 跟踪, 跟蹤, 跟 着/著 我
smashed: 砸, 打 破/碎
husband: 老公, 丈夫, 我先生, 前夫
wife: 老婆, 妻子, 太太
boyfriend: 男朋友, 男友
child: 孩子, 小孩, 儿子, 兒子, 女儿, 女兒, 宝宝, 寶寶
mother: 妈, 媽, 妈妈, 媽媽, 母 亲/親
father: 爸, 爸爸, 父 亲/親
neighbor: 邻居, 鄰居, 隔壁, 楼上, 樓上
someone: 有人, 陌生人
man: 男 人/的/子
me: 我
car: 车, 車
house: 家, 房子
store: 店, 超市
door: 门, 門
window: 窗
wallet: 钱包, 錢包, 皮包
phone: 手 机/機
bicycle: 自行车, 单车, 單車, 腳踏車
now: 现在, 現在, 正在
just now: 刚, 剛, 刚刚, 剛剛
yesterday: 昨天
last night: 昨晚, 昨天 晚上/夜里
nobody hurt: 没/沒/没有/沒有 人受伤/人受傷/受伤/受傷
not: 没有, 沒有, 没, 沒
ignored: 血压, 血壓, 血糖, 抢救, 搶救, 偷偷, 打/打了/在打 电话/電話, 打我 电话/電話, 大家, 我们, 我們
